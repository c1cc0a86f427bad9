import type { Expression, NameComponent, ParameterSyntax, QualifiedName, SignatureSyntax, TypeSyntax } from '../../parse/syntax.js';
import type { Scope } from '../scope.js';
import { bindingOf } from '../templates/packs.js';
import { builtin, qualified, unknownType } from '../type-operations.js';
import { spellName, typeKey } from '../type-spelling.js';
import type { NamedType, Parameter, TemplateArgument, Type } from '../types.js';

/**
 * A type as it was written, with no lookup: SWIG matches the signatures of %rename and %feature by their text.
 * Given a scope, its template parameters are replaced.
 */
function writtenType(syntax: TypeSyntax, scope: Scope | undefined): Type {
  switch (syntax.kind) {
    case 'builtin':
    case 'varargs':
      return syntax;
    case 'named':
      return qualified(writtenName(syntax.name, scope), syntax);
    case 'pointer':
    case 'reference':
      return { ...syntax, target: writtenType(syntax.target, scope) };
    case 'member-pointer':
      return { ...syntax, owner: writtenName(syntax.owner, scope), target: writtenType(syntax.target, scope) };
    case 'array':
      return { kind: 'array', size: syntax.size ? writtenValue(syntax.size, scope) : '', element: writtenType(syntax.element, scope) };
    case 'function':
      return { ...syntax, result: writtenType(syntax.result, scope), parameters: writtenParameters(syntax.parameters, scope) };
    default:
      return unknownType(syntax.kind);
  }
}

function writtenParameters(list: readonly ParameterSyntax[], scope: Scope | undefined): Parameter[] {
  return list.map(({ name, type }) => ({ name, type: writtenType(type, scope) }));
}

function writtenValue(tokens: Expression, scope: Scope | undefined): string {
  const replaced = (text: string): string => {
    const value = scope && bindingOf(scope, text)?.values[0];
    return value?.kind === 'value' ? value.text : text;
  };
  return tokens.map((token) => replaced(token.text)).join('');
}

function writtenName({ scope: outer, last, isGlobal }: QualifiedName, scope: Scope | undefined): Type {
  if (scope && outer.length === 0 && !last.templateArguments) {
    const value = bindingOf(scope, last.name)?.values[0];
    if (value) return value.kind === 'type' ? value.type : unknownType(value.text);
    if (scope.instance?.name === last.name) return scope.instance.type;
  }
  const prefix = outer.map((component) => `${spellName(writtenComponent(component, scope))}::`).join('');
  const named = writtenComponent(last, scope);
  return { ...named, name: (isGlobal ? '::' : '') + prefix + named.name };
}

function writtenComponent({ name, templateArguments }: NameComponent, scope: Scope | undefined): NamedType {
  const list = templateArguments?.map((argument): TemplateArgument => {
    if (argument.kind === 'type') return { kind: 'type', type: writtenType(argument.type, scope) };
    return { kind: 'value', text: writtenValue(argument.tokens, scope) };
  });
  return { ...unknownType(name), templateArguments: list };
}

/** The text of the first `count` parameters and the qualifiers: "(int,char const *) const". */
export function writtenSignature(syntax: SignatureSyntax, count: number, scope?: Scope): string {
  const { isConst, isVolatile, refQualifier } = syntax;
  const parameters = writtenParameters(syntax.parameters.slice(0, count), scope);
  return typeKey({ kind: 'function', result: builtin(''), parameters, isConst, isVolatile, refQualifier, isNoexcept: false }).trimStart();
}

export function conversionName(type: TypeSyntax, scope?: Scope): string {
  return `operator ${typeKey(writtenType(type, scope))}`;
}

/** A name without its template arguments. */
export function plainName({ scope, last }: QualifiedName): string {
  return [...scope, last].map((component) => component.name).join('::');
}
