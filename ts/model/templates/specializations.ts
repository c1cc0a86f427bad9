import type { Context } from '../context.js';
import type { TemplateDefinition, TemplateEntity } from '../entities.js';
import type { Scope } from '../scope.js';
import { underlying, unknownType } from '../type-operations.js';
import type { Parameter, TemplateArgument, Type } from '../types.js';
import { argumentsKey, bindArguments, resolveArguments } from './arguments.js';
import { bind } from './packs.js';

/** While a specialization is matched, its parameter T is an unknown type named "?T", and a pack is "?T...". */
const WANTED = '?';
/** The same for the other side, when two specializations are compared. */
const GIVEN = '!';

type Deduced = Map<string, TemplateArgument[]>;

export interface Choice {
  readonly definition: TemplateDefinition;
  /** Holds its parameters. */
  readonly scope: Scope;
}

export function parameterLists({ primary, parameterLists: all }: TemplateEntity): TemplateEntity['parameterLists'] {
  return primary ? [primary.parameters, ...all.filter((list) => list !== primary.parameters)] : all;
}

/** The most specialized definition that fits, as the compiler would choose it. */
export function chooseDefinition(context: Context, template: TemplateEntity, values: readonly TemplateArgument[]): Choice | undefined {
  const { full, partial } = sortedSpecializations(context, template);
  const exact = full.size > 0 ? full.get(argumentsKey(context, values)) : undefined;
  if (exact) return { definition: exact, scope: exact.scope.withParameters() };
  let best: Choice | undefined;
  for (const definition of partial) {
    const scope = match(context, template, definition, values);
    if (!scope) continue;
    if (!best || isMoreSpecialized(context, template, definition, best.definition)) best = { definition, scope };
  }
  const { primary } = template;
  if (best || !primary) return best;
  if (template.specializations.length > 0 && values.some((value) => isUnevaluated(context, value))) context.limiter.hasGuessed = true;
  const bound = bindArguments(context, [primary.parameters], values, {
    scope: primary.scope.kind === 'parameters' ? primary.scope : template.scope,
    position: template.position,
  });
  return bound && { definition: primary, scope: bound.scope };
}

function sortedSpecializations(context: Context, template: TemplateEntity): TemplateEntity['sorted'] {
  const { sorted, specializations } = template;
  for (let next = specializations[sorted.count]; next; next = specializations[sorted.count]) {
    sorted.count++;
    const key = next.parameters.length === 0 ? argumentsKey(context, patternOf(context, template, next, next.scope)) : undefined;
    if (key === undefined) sorted.partial.push(next);
    else if (!sorted.full.has(key)) sorted.full.set(key, next);
  }
  return sorted;
}

/** A value that only the compiler can work out, or a member of a type that the interface does not define. */
function isUnevaluated({ knownValues }: Context, value: TemplateArgument): boolean {
  if (value.kind === 'value') return !knownValues.has(value.text);
  const actual = underlying(value.type);
  return actual.kind === 'named' && actual.meaning.kind === 'unknown' && !actual.meaning.isClass;
}

function isMoreSpecialized(context: Context, template: TemplateEntity, a: TemplateDefinition, b: TemplateDefinition): boolean {
  const covers = (general: TemplateDefinition, special: TemplateDefinition): boolean =>
    match(context, template, general, patternOf(context, template, special, placeholders(special, GIVEN))) !== undefined;
  return covers(b, a) && !covers(a, b);
}

function placeholders(definition: TemplateDefinition, mark: string): Scope {
  const scope = definition.scope.withParameters();
  for (const { kind, name, isPack } of definition.parameters) {
    const text = mark + name + (isPack ? '...' : '');
    bind(
      scope,
      name,
      [kind === 'value' && !isConstrained(definition, name) ? { kind, text } : { kind: 'type', type: unknownType(text) }],
      isPack,
    );
  }
  return scope;
}

/** `Concept T` reads like a value parameter; the pattern `T *` shows that it is none. */
function isConstrained({ pattern = [] }: TemplateDefinition, name: string): boolean {
  return pattern.some(({ kind, tokens }) => kind === 'type' && tokens[0]?.text === name && tokens.length > 1);
}

function patternOf(context: Context, template: TemplateEntity, definition: TemplateDefinition, scope: Scope): readonly TemplateArgument[] {
  const written = resolveArguments(context, definition.pattern ?? [], { scope, position: definition.position });
  return bindArguments(context, parameterLists(template), written, template)?.values ?? written;
}

/** Deduces what it can, then checks that substituting gives the arguments back; that also settles `typename T::x` and `N + 1`. */
function match(
  context: Context,
  template: TemplateEntity,
  definition: TemplateDefinition,
  values: readonly TemplateArgument[],
): Scope | undefined {
  const deduced: Deduced = new Map();
  if (definition.parameters.length > 0)
    deduceList(patternOf(context, template, definition, placeholders(definition, WANTED)), values, deduced);
  const scope = definition.scope.withParameters();
  for (const { name, isPack } of definition.parameters) {
    const found = deduced.get(WANTED + name + (isPack ? '...' : ''));
    if (!found && !isPack) return undefined;
    bind(scope, name, found ?? [], isPack);
  }
  return argumentsKey(context, patternOf(context, template, definition, scope)) === argumentsKey(context, values) ? scope : undefined;
}

function packIn(pattern: TemplateArgument): string | undefined {
  let name = pattern.kind === 'value' ? pattern.text : '';
  for (let type = pattern.kind === 'type' ? pattern.type : undefined; type; type = 'target' in type ? type.target : undefined) {
    if (type.kind === 'named') name = type.name;
  }
  return name.startsWith(WANTED) && name.endsWith('...') ? name : undefined;
}

function deduceList(patterns: readonly TemplateArgument[], values: readonly TemplateArgument[], deduced: Deduced): void {
  for (const [index, pattern] of patterns.entries()) {
    const pack = packIn(pattern);
    const value = values[index];
    if (pack !== undefined) {
      const elements = values.slice(index).flatMap((element) => {
        const single: Deduced = new Map();
        deduceArgument(pattern, element, single);
        return single.get(pack) ?? [];
      });
      if (!deduced.has(pack)) deduced.set(pack, elements);
    } else if (value) {
      deduceArgument(pattern, value, deduced);
    }
  }
}

function note(deduced: Deduced, name: string, value: TemplateArgument): void {
  if (name.startsWith(WANTED) && !deduced.has(name)) deduced.set(name, [value]);
}

function deduceArgument(pattern: TemplateArgument, value: TemplateArgument, deduced: Deduced): void {
  if (pattern.kind === 'value') note(deduced, pattern.text, value);
  else if (value.kind === 'type') deduceType(pattern.type, value.type, deduced);
}

function asArguments(parameters: readonly Parameter[]): TemplateArgument[] {
  return parameters.map(({ type }) => ({ kind: 'type', type }));
}

function deduceType(written: Type, value: Type, deduced: Deduced): void {
  const pattern = underlying(written);
  const actual = underlying(value);
  if (pattern.kind === 'named' && !pattern.templateArguments) {
    const { isConst, isVolatile } = pattern;
    const isStripped = (isConst || isVolatile) && 'isConst' in actual;
    const type = isStripped ? { ...actual, isConst: actual.isConst && !isConst, isVolatile: actual.isVolatile && !isVolatile } : value;
    note(deduced, pattern.name, { kind: 'type', type });
  } else if (pattern.kind === 'named' && actual.kind === 'named') {
    note(deduced, pattern.name, { kind: 'type', type: unknownType(actual.name) });
    deduceList(pattern.templateArguments ?? [], actual.templateArguments ?? [], deduced);
  } else if (pattern.kind === 'array' && actual.kind === 'array') {
    note(deduced, pattern.size, { kind: 'value', text: actual.size });
    deduceType(pattern.element, actual.element, deduced);
  } else if (pattern.kind === 'function' && actual.kind === 'function') {
    deduceType(pattern.result, actual.result, deduced);
    deduceList(asArguments(pattern.parameters), asArguments(actual.parameters), deduced);
  } else if ('target' in pattern && 'target' in actual && pattern.kind === actual.kind) {
    if ('owner' in pattern && 'owner' in actual) deduceType(pattern.owner, actual.owner, deduced);
    deduceType(pattern.target, actual.target, deduced);
  }
}
