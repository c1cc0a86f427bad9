/** Stand-ins for the macros and types that a library takes from headers which the generator does not read. */
import { canonical, mapInner } from '../../model/type-operations.js';
import type { Type } from '../../model/types.js';
import type { Wrapped } from '../check/wrapped.js';
import type { IncludeTree } from './include-tree.js';

const DECORATION = /^(?:$|__attribute__|__declspec|__asm|_Pragma|__extension__|extern "C"|\}$|noexcept|throw ?\(|\[\[)/;
const SIMPLE_TYPEDEF = /\btypedef\s+([\w\s]+?)\s+(\w+)\s*;/g;
const ARITHMETIC = /^(?:(?:(?:un)?signed|char|short|int|long|float|double)\b ?)+$/;
const KNOWN_TO_THE_GENERATOR = /^(?:u?int\w*_t|size_t|ptrdiff_t|wchar_t|bool)$/;
const VA_LIST = /^(?:std::|__gnuc_|__builtin_|__)?va_list$/;
const LIMIT = /\b[A-Z]\w*_(?:MAX|MIN|BIT)\b/g;
const LONGEST_CHAIN = 20;

/** Empty definitions of the macros, such as __BEGIN_DECLS, that only decorate the declarations in `files` (path to text). */
export function decorationMacros(tree: IncludeTree, files: ReadonlyMap<string, string>): string[] {
  const isDecoration = (name: string, depth: number): boolean => {
    const body = tree.macros.get(name)?.body;
    if (body === undefined || depth > LONGEST_CHAIN) return false;
    return DECORATION.test(body) || isDecoration(/^\w+/.exec(body)?.[0] ?? '', depth + 1);
  };
  const code = [...files.values()].join('\n').replace(/\/\*[^]*?\*\/|\/\/.*|^\s*#\s*(?:if|elif|undef).*/gm, '');
  return [...new Set(code.match(/\b[A-Za-z_]\w*/g))].flatMap((name) => {
    const macro = tree.macros.get(name);
    if (!macro || macro.definedIn === '' || files.has(macro.definedIn) || !isDecoration(name, 0)) return [];
    return `#define ${name}${macro.isFunctionLike ? '(...)' : ''}`;
  });
}

/** Definitions of the limits, such as CHAR_BIT, that the conditions in `files` test. Unlike #define, %define makes no constant. */
export function limitMacros(tree: IncludeTree, files: ReadonlyMap<string, string>): string[] {
  const expand = (text: string, depth: number): string =>
    text.replace(/\b[A-Za-z_]\w*/g, (name) => (depth > LONGEST_CHAIN ? name : expand(tree.macros.get(name)?.body ?? name, depth + 1)));
  const conditions = [...files.values()].flatMap((text) => text.match(/^[ \t]*#\s*(?:el)?if\b(?:.*\\\r?\n)*.*/gm) ?? []);
  return [...new Set(conditions.join('\n').match(LIMIT))].flatMap((name) => {
    const macro = tree.macros.get(name);
    return macro && !files.has(macro.definedIn) ? `%define ${name} ${expand(macro.body, 0)} %enddef` : [];
  });
}

function unknownNames({ declaration }: Wrapped): string[] {
  const names: string[] = [];
  const visit = (type: Type): Type => {
    if (type.kind === 'named' && type.meaning.kind === 'unknown') names.push(type.name);
    // A callback can be passed along whatever its own parameters are.
    return type.kind === 'function' ? type : mapInner(type, visit);
  };
  const types = declaration.kind === 'variable' ? [declaration.type] : [declaration.result, ...declaration.parameters.map((p) => p.type)];
  for (const type of types) visit(canonical(type));
  return names;
}

export function usesVaList(wrapped: Wrapped): boolean {
  return unknownNames(wrapped).some((name) => VA_LIST.test(name));
}

/** Typedefs for numbers such as off_t, which would otherwise reach Perl as opaque pointers. */
export function numericTypedefs(tree: IncludeTree, all: readonly Wrapped[]): string[] {
  const typedefs = tree.code.matchAll(SIMPLE_TYPEDEF);
  const targets = new Map(Array.from(typedefs, ([, target = '', name = '']) => [name, target.replace(/\s+/g, ' ')]));
  return [...new Set(all.flatMap(unknownNames))].flatMap((name) => {
    let target = name;
    for (let step = 0; step < LONGEST_CHAIN; step++) target = targets.get(target) ?? target;
    return ARITHMETIC.test(target) && !KNOWN_TO_THE_GENERATOR.test(name) ? `typedef ${target} ${name};` : [];
  });
}
