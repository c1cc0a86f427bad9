import { spellName, typeKey } from '../model/type-spelling.js';
import type { Qualifiers, Type } from '../model/types.js';

const NAME_CHARACTERS: Readonly<Record<string, string>> = {
  '<': 'T',
  '>': 't',
  '*': 'p',
  '&': 'R',
  '[': 'a',
  ']': 'A',
  '(': 'f',
  ')': 'F',
};

/** SWIG's name for a type, as in `_p_Foo` and SWIGTYPE_p_Foo. Typedefs are not followed. */
export function mangle(type: Type): string {
  return `_${encode(type)}`;
}

function encode(type: Type): string {
  switch (type.kind) {
    case 'builtin':
      return encodeQualifiers(type) + encodeName(type.name);
    case 'named':
      return encodeQualifiers(type) + encodeName(spellName(type, false));
    case 'pointer':
      return `${encodeQualifiers(type)}p_${encode(type.target)}`;
    case 'reference':
      return `${type.isRvalue ? 'z' : 'r'}_${encode(type.target)}`;
    case 'member-pointer':
      return `m_${encodeName(typeKey(type.owner))}__${encode(type.target)}`;
    case 'array':
      return `a_${encodeName(type.size)}__${encode(type.element)}`;
    case 'function':
      return `${encodeQualifiers(type)}f_${type.parameters.map((p) => encode(p.type)).join('_') || 'void'}__${encode(type.result)}`;
    case 'varargs':
      return 'v______';
  }
}

function encodeQualifiers({ isConst, isVolatile }: Qualifiers): string {
  if (!isConst && !isVolatile) return '';
  return `q_${isConst && isVolatile ? 'const_volatile' : isConst ? 'const' : 'volatile'}__`;
}

function encodeName(name: string): string {
  return name.replace(/\W/g, (character) => NAME_CHARACTERS[character] ?? '_');
}
