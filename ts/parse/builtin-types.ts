import type { BuiltinTypeSyntax } from './syntax.js';

/** Most types in a header are one of these, so each has one shared node. */
const COMMON: ReadonlyMap<string, BuiltinTypeSyntax> = new Map(
  ['void', 'bool', 'char', 'int', 'unsigned int', 'long', 'unsigned long', 'float', 'double'].map((name) => [
    name,
    { kind: 'builtin', name, isConst: false, isVolatile: false },
  ]),
);

export function builtinType(name: string, isConst = false, isVolatile = false): BuiltinTypeSyntax {
  return (isConst || isVolatile ? undefined : COMMON.get(name)) ?? { kind: 'builtin', name, isConst, isVolatile };
}

export const VOID = builtinType('void');

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['_Bool', 'bool'],
  ['__signed', 'signed'],
  ['__signed__', 'signed'],
  ['__complex__', '_Complex'],
  ['complex', '_Complex'],
]);

const MODIFIERS: ReadonlySet<string> = new Set(['signed', 'unsigned', 'short', 'long', '_Complex']);
const SIZES: ReadonlySet<string> = new Set(['short', 'long', 'long long']);

/** The one spelling of a type given as keywords in any order, or undefined if they do not go together. */
export function canonicalBuiltin(written: readonly string[]): string | undefined {
  const only = written.length === 1 ? written[0] : undefined;
  if (only !== undefined && !MODIFIERS.has(only) && !SYNONYMS.has(only)) return only;
  const words = written.map((word) => SYNONYMS.get(word) ?? word);
  const cores = words.filter((word) => !MODIFIERS.has(word));
  const signs = words.filter((word) => word === 'signed' || word === 'unsigned');
  const size = words.filter((word) => word === 'short' || word === 'long').join(' ');
  const isComplex = words.includes('_Complex');
  if (cores.length > 1 || signs.length > 1) return undefined;
  const real = realType(cores[0] ?? (isComplex && words.length === 1 ? 'double' : 'int'), signs[0], size);
  return real !== undefined && isComplex ? `${real} _Complex` : real;
}

function realType(core: string, sign: string | undefined, size: string): string | undefined {
  if (core === 'double' && size === 'long' && sign === undefined) return 'long double';
  if (size !== '' && (core !== 'int' || !SIZES.has(size))) return undefined;
  const name = size === '' ? core : size;
  if (sign === undefined) return name;
  if (core === 'char') return `${sign} char`;
  if (core !== 'int' && !core.startsWith('__int')) return undefined;
  return sign === 'unsigned' ? `unsigned ${name}` : name;
}
