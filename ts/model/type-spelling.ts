import type { FunctionType, NamedType, Qualifiers, Type } from './types.js';

/**
 * Writes a type as C, around `declarator` if there is one. The layout (`char const *`,
 * `std::vector< int >`) is SWIG's, because `$1_type` and error messages show it.
 */
export function spell(type: Type, declarator = ''): string {
  return spellAround(type, declarator, true);
}

/** The same without `struct` and its kin, so that equal types give equal text. */
export function typeKey(type: Type): string {
  return spellAround(type, '', false);
}

/** The name with its template arguments, and with no keyword or qualifier. */
export function spellName(type: NamedType, keywords = true): string {
  if (!type.templateArguments) return type.name;
  const list = type.templateArguments.map((a) => (a.kind === 'type' ? spellAround(a.type, '', keywords) : a.text));
  return `${type.name}< ${list.join(',')} >`;
}

function spellAround(type: Type, declarator: string, keywords: boolean): string {
  switch (type.kind) {
    case 'builtin':
      return join(type.name + qualifierSuffix(type), declarator);
    case 'named': {
      const keyword = type.keyword && (keywords || type.name === 'SWIGTYPE') ? `${type.keyword} ` : '';
      return join(keyword + (keywords && type.isRooted ? '::' : '') + spellName(type, keywords) + qualifierSuffix(type), declarator);
    }
    case 'pointer':
      return spellIndirect(type.target, `*${pointerSuffix(type, declarator)}`, keywords);
    case 'member-pointer':
      return spellIndirect(type.target, `${typeKey(type.owner)}::*${pointerSuffix(type, declarator)}`, keywords);
    case 'reference':
      return spellIndirect(type.target, (type.isRvalue ? '&&' : '&') + declarator, keywords);
    case 'array':
      return spellAround(type.element, `${declarator}[${type.size}]`, keywords);
    case 'function':
      return spellAround(type.result, declarator + functionSuffix(type, keywords), keywords);
    case 'varargs':
      return '...';
  }
}

function spellIndirect(target: Type, declarator: string, keywords: boolean): string {
  const bindsTighter = target.kind === 'array' || target.kind === 'function';
  return spellAround(target, bindsTighter ? `(${declarator})` : declarator, keywords);
}

function functionSuffix(type: FunctionType, keywords: boolean): string {
  const parameters = type.parameters.map((p) => spellAround(p.type, '', keywords)).join(',');
  const list = parameters === '' && keywords ? 'void' : parameters;
  const noexcept = type.isNoexcept && keywords ? ' noexcept' : '';
  return `(${list})${qualifierSuffix(type)}${type.refQualifier && ` ${type.refQualifier}`}${noexcept}`;
}

function qualifierSuffix({ isConst, isVolatile }: Qualifiers): string {
  return (isConst ? ' const' : '') + (isVolatile ? ' volatile' : '');
}

function pointerSuffix(qualifiers: Qualifiers, declarator: string): string {
  return qualifiers.isConst || qualifiers.isVolatile ? join(qualifierSuffix(qualifiers).slice(1), declarator) : declarator;
}

function join(left: string, right: string): string {
  return right === '' ? left : `${left} ${right}`;
}
