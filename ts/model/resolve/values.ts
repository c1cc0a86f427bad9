import type { Expression, NameComponent, QualifiedName, TypeSyntax } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { DeclaratorEntity, EnumeratorEntity, Site } from '../entities.js';
import { builtin, isConstObject, pointerTo, underlying, unknownType, unqualified } from '../type-operations.js';
import type { Type } from '../types.js';
import { evaluate } from './evaluator.js';
import { expressionText } from './expression-text.js';
import type { Operand } from './literals.js';
import { lookupName } from './lookup.js';
import { parseQuietly } from './parse-text.js';
import { resolveType, typeOfDeclarator } from './types.js';

export function evaluateAt(context: Context, tokens: Expression, site: Site): Operand | undefined {
  return context.limiter.value(() =>
    evaluate(tokens, context.settings.cplusplus, {
      value: (name) => valueNamed(context, name, site),
      type: (name) => typeNamed(context, name, site),
    }),
  );
}

/** `a::b::c`, if that is all there is. */
function nameOf(tokens: Expression): QualifiedName | undefined {
  const isGlobal = tokens[0]?.text === '::';
  const scope: NameComponent[] = [];
  for (const [index, { kind, text }] of tokens.slice(isGlobal ? 1 : 0).entries()) {
    if (index % 2 === 0 ? kind !== 'identifier' : text !== '::') return undefined;
    if (kind === 'identifier') scope.push({ name: text, templateArguments: undefined, conversion: undefined });
  }
  const last = scope.pop();
  return last && { isGlobal, scope, last };
}

function valueNamed(context: Context, tokens: Expression, site: Site): Operand | undefined {
  const name = nameOf(tokens);
  const parameter = tokens.length === 1 ? site.functionParameters?.find((each) => each.name === name?.last.name) : undefined;
  if (parameter) return { type: parameter.type, value: undefined };
  const found = name && lookupName(context, name, site, 'any');
  if (found?.kind === 'enumerator')
    return { type: found.owner.name ? found.owner.type : builtin('int'), value: enumeratorValue(context, found) };
  if (found?.kind === 'binding') {
    const [bound] = found.values;
    return bound?.kind === 'value' ? { type: builtin('int'), value: context.knownValues.get(bound.text) } : undefined;
  }
  if (found?.kind !== 'declarator') return undefined;
  const type = typeOfDeclarator(context, found);
  const initializer = isConstObject(type) ? initialValue(found.syntax.initializer) : undefined;
  return isUndeduced(type) ? undefined : { type, value: initializer && evaluateAt(context, initializer, found)?.value };
}

function typeNamed(context: Context, tokens: Expression, site: Site): Type | undefined {
  const [first] = tokens;
  const [only, ...others] = (first && parseQuietly(context, [...tokens, { ...first, kind: 'end', text: '' }])) ?? [];
  if (!only || others.length > 0 || only.name !== '' || only.type.kind === 'function') return undefined;
  if (only.type.kind === 'named') {
    const found = lookupName(context, only.type.name, site, 'any');
    if (!found || found.kind === 'declarator' || found.kind === 'enumerator' || found.kind === 'overloaded-templates') return undefined;
    if (found.kind === 'binding' && found.values[0]?.kind !== 'type') return undefined;
  }
  return resolveType(context, only.type, site);
}

/** An initializer without the braces of `x{1}`. */
export function initialValue(initializer: Expression | undefined): Expression | undefined {
  return initializer?.[0]?.text === '{' && initializer.length > 2 ? initializer.slice(1, -1) : initializer;
}

export function enumeratorValue(context: Context, enumerator: EnumeratorEntity): bigint | undefined {
  const pending: EnumeratorEntity[] = [];
  for (
    let each: EnumeratorEntity | undefined = enumerator;
    each && each.value === undefined;
    each = each.syntax.value ? undefined : each.previous
  ) {
    each.value = 'unknown';
    pending.push(each);
  }
  for (const each of pending.reverse()) {
    const before = each.previous ? each.previous.value : -1n;
    const implied = typeof before === 'bigint' ? before + 1n : undefined;
    each.value = (each.syntax.value ? evaluateAt(context, each.syntax.value, each)?.value : implied) ?? 'unknown';
  }
  return typeof enumerator.value === 'bigint' ? enumerator.value : undefined;
}

/** An `auto` or `decltype` that could not be deduced is an unknown type of that name. */
export function isUndeduced(type: Type): boolean {
  return type.kind === 'named' && (type.name === 'auto' || type.name.startsWith('decltype('));
}

export function deduceDecltype(context: Context, tokens: Expression, site: Site): Type {
  const inner = tokens[0]?.text === '(' && tokens.at(-1)?.text === ')' ? tokens.slice(1, -1) : undefined;
  const name = inner && nameOf(inner);
  const type = evaluateAt(context, tokens, site)?.type;
  if (!type) return unknownType(`decltype(${expressionText(context, tokens, site)})`);
  const isLvalue = name && lookupName(context, name, site, 'any')?.kind === 'declarator' && type.kind !== 'reference';
  return isLvalue ? { kind: 'reference', isRvalue: false, target: type } : type;
}

/** What the `auto` of a variable's type stands for. */
export function deduceAuto(context: Context, entity: DeclaratorEntity): Type | undefined {
  const { type: syntax } = entity.syntax;
  const core: TypeSyntax = syntax.kind === 'pointer' || syntax.kind === 'reference' ? syntax.target : syntax;
  const initializer = core.kind === 'auto' ? initialValue(entity.syntax.initializer) : undefined;
  const found = initializer && evaluateAt(context, initializer, entity)?.type;
  if (!found) return undefined;
  const type = found.kind === 'reference' ? found.target : found;
  if (syntax.kind === 'reference') return type;
  const actual = underlying(type);
  const decayed = actual.kind === 'array' ? pointerTo(actual.element) : actual.kind === 'function' ? pointerTo(type) : unqualified(type);
  if (syntax.kind !== 'pointer') return decayed;
  const pointer = underlying(decayed);
  return pointer.kind === 'pointer' ? pointer.target : undefined;
}
