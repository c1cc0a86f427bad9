import type { Expression, TemplateArgumentSyntax, TemplateParameterSyntax } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { Site } from '../entities.js';
import { expressionText } from '../resolve/expression-text.js';
import { lookupName } from '../resolve/lookup.js';
import { resolveType } from '../resolve/types.js';
import { evaluateAt } from '../resolve/values.js';
import type { Scope } from '../scope.js';
import { canonical, unknownType } from '../type-operations.js';
import { spell, typeKey } from '../type-spelling.js';
import type { TemplateArgument } from '../types.js';
import { bind, bindingOf, packSites } from './packs.js';

export function argumentText(argument: TemplateArgument): string {
  return argument.kind === 'type' ? spell(argument.type) : argument.text;
}

/** Equal for lists that name the same instance. */
export function argumentsKey(context: Context, list: readonly TemplateArgument[]): string {
  const keyOf = (each: TemplateArgument): string =>
    each.kind === 'type' ? typeKey(canonical(each.type)) : String(context.knownValues.get(each.text) ?? each.text);
  return `<${list.map(keyOf).join(',')}>`;
}

export function resolveArguments(context: Context, list: readonly TemplateArgumentSyntax[], site: Site): TemplateArgument[] {
  return list.flatMap((syntax) => {
    const sites = syntax.isPackExpansion ? packSites(syntax.kind === 'type' ? syntax.type : syntax.tokens, site) : [site];
    return sites.map((each) => resolveArgument(context, syntax, each));
  });
}

function resolveArgument(context: Context, syntax: TemplateArgumentSyntax, site: Site): TemplateArgument {
  if (syntax.kind === 'type' && !namesValue(context, syntax, site)) return { kind: 'type', type: resolveType(context, syntax.type, site) };
  return resolveValue(context, syntax.tokens, site);
}

function namesValue(context: Context, syntax: TemplateArgumentSyntax & { kind: 'type' }, site: Site): boolean {
  const type = syntax.type.kind === 'function' ? syntax.type.result : syntax.type;
  if (type.kind !== 'named' || type.keyword) return false;
  const found = lookupName(context, type.name, site, 'any');
  if (found?.kind === 'binding') return found.values[0]?.kind === 'value';
  return found?.kind === 'declarator' || found?.kind === 'enumerator' || found?.kind === 'overloaded-templates';
}

function resolveValue(context: Context, tokens: Expression, site: Site): TemplateArgument {
  const operand = evaluateAt(context, tokens, site);
  let text = expressionText(context, tokens, site);
  if (operand?.value === undefined) return { kind: 'value', text };
  // `N - 1` in a recursive template would grow with each step.
  const isComputed = tokens.length > 1 && operand.type.kind === 'builtin' && tokens.some((token) => bindingOf(site.scope, token.text));
  if (isComputed) text = operand.type.name === 'bool' ? String(operand.value !== 0n) : String(operand.value);
  context.knownValues.set(text, operand.value);
  return { kind: 'value', text };
}

/** Inside a class template its bare name is the instance, except as the argument of a template template parameter. */
function asTemplateName(value: TemplateArgument): TemplateArgument {
  return value.kind === 'type' && value.type.kind === 'named' ? { kind: 'type', type: unknownType(value.type.name) } : value;
}

export interface BoundArguments {
  /** Holds the parameters. */
  readonly scope: Scope;
  /** With the defaults. */
  readonly values: readonly TemplateArgument[];
}

/**
 * Binds the parameters of the first list, taking defaults from any list; undefined if the arguments do not fit.
 * Parameters after a pack take the last arguments, as those that `auto` introduces do in %template.
 */
export function bindArguments(
  context: Context,
  lists: readonly (readonly TemplateParameterSyntax[])[],
  given: readonly TemplateArgument[],
  home: Site,
): BoundArguments | undefined {
  const [parameters = []] = lists;
  const scope = home.scope.withParameters();
  const values: TemplateArgument[] = [];
  for (const [index, parameter] of parameters.entries()) {
    let taken: readonly TemplateArgument[];
    if (parameter.isPack) {
      const reserved = parameters.slice(index + 1).filter((later) => !later.isPack && !later.defaultArgument).length;
      taken = given.slice(values.length, Math.max(values.length, given.length - reserved));
    } else {
      const fallback = lists.find((list) => list[index]?.defaultArgument)?.[index]?.defaultArgument;
      const value = given[values.length] ?? (fallback && resolveArgument(context, fallback, { scope, position: home.position }));
      if (!value) return undefined;
      taken = [parameter.kind === 'template' ? asTemplateName(value) : value];
    }
    values.push(...taken);
    for (const list of lists)
      if (list === parameters || !scope.slots.has(list[index]?.name ?? '')) bind(scope, list[index]?.name ?? '', taken, parameter.isPack);
  }
  return values.length < given.length ? undefined : { scope, values };
}
