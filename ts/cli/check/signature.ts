/** Matches a demangled name against declarations, whose types may use typedefs that the interface never defines. */
import type { FunctionDeclaration } from '../../model/declarations.js';
import { canonical, pointerTo, unqualified } from '../../model/type-operations.js';
import { typeKey } from '../../model/type-spelling.js';
import type { Type } from '../../model/types.js';

const ARITHMETIC = /^(?:(?:un)?signed|char|short|int|long|float|double|bool|const|[*& ])+$/;

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isConst: boolean;
}

export function withoutSpaces(text: string): string {
  return text.replaceAll(' ', '');
}

export function readSignature(demangled: string): Signature {
  const text = demangled.replace(/\[abi:\w+\]/g, '');
  const close = /\)(?: const| volatile| &&?)*$/.exec(text);
  if (!close) return { name: withoutSpaces(text), parameters: [], isConst: false };
  // Read from the right, because the name may be that of an operator such as < or ().
  const parameters: string[] = [];
  let depth = 0;
  let end = close.index;
  let position = end - 1;
  for (; position > 0 && (depth > 0 || text[position] !== '('); position--) {
    const character = text.charAt(position);
    if (')>'.includes(character)) depth++;
    else if ('(<'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      parameters.unshift(text.slice(position + 1, end).trim());
      end = position;
    }
  }
  if (end > position + 1) parameters.unshift(text.slice(position + 1, end));
  return { name: withoutSpaces(text.slice(0, position)), parameters, isConst: close[0].includes('const') };
}

/** Higher for a closer match, and -Infinity for a function that cannot be the one. */
export function resemblance(declaration: FunctionDeclaration, signature: Signature): number {
  if (declaration.isConst !== signature.isConst || declaration.parameters.length !== signature.parameters.length) return -Infinity;
  return declaration.parameters.reduce((sum, { type }, index) => sum + typeResemblance(type, signature.parameters[index] ?? ''), 0);
}

function typeResemblance(declared: Type, demangled: string): number {
  const actual = unqualified(canonical(declared));
  const type = actual.kind === 'array' ? pointerTo(actual.element) : actual.kind === 'function' ? pointerTo(actual) : actual;
  const key = withoutSpaces(typeKey(type));
  if (key === withoutSpaces(demangled)) return 4;

  let core: Type = type;
  while (core.kind === 'pointer' || core.kind === 'reference') core = core.target;
  const isUncertain = core.kind === 'named' ? core.meaning.kind === 'unknown' || core.templateArguments : core.kind !== 'builtin';
  if (!isUncertain) return -Infinity;
  if (core.kind !== 'named') return demangled.includes('(') ? 2 : -Infinity;

  const shape = (text: string): string => /(?:const|[*&])*$/.exec(text)?.[0] ?? '';
  const leaf = core.name.slice(core.name.lastIndexOf(':') + 1);
  const isLike = leaf.endsWith('_t') ? ARITHMETIC.test(demangled) : demangled.includes(leaf);
  const hasLikeSign = leaf.endsWith('_t') && /^(?:u|size_t)/.test(leaf) === demangled.includes('unsigned');
  return (shape(key) === shape(withoutSpaces(demangled)) ? 1 : -2) + (isLike ? 1.5 : 0) + (hasLikeSign ? 0.5 : 0);
}
