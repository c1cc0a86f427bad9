import { limits } from '../source/limits.js';
import type { Cursor } from './cursor.js';
import { unclosed } from './failures.js';

export function isOpener(text: string): boolean {
  return text === '(' || text === '[' || text === '{';
}

export function isCloser(text: string): boolean {
  return text === ')' || text === ']' || text === '}';
}

/**
 * The index after the bracket that closes the one at `start`. Braces count only braces, since code may hold unbalanced
 * macro calls; the other brackets end at a `;` or `}` of their own level, so that a slip does not swallow the file.
 */
export function groupEnd(cursor: Cursor, start: number): number | undefined {
  const { tokens } = cursor;
  const opener = cursor.textAt(start);
  const closer = opener === '(' ? ')' : ']';
  let braces = 0;
  let level = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind !== 'punctuator') continue;
    const { text } = token;
    if (text === '{') braces++;
    else if (text === '}') {
      if (--braces < 0) return undefined;
      if (braces === 0 && opener === '{') return index + 1;
    } else if (braces > 0) continue;
    else if (text === opener) level++;
    else if (text === ';') return undefined;
    else if (text === closer && --level === 0) return index + 1;
  }
  return undefined;
}

/** Skips from an opening bracket to just after its partner. */
export function skipGroup(cursor: Cursor): void {
  const end = groupEnd(cursor, cursor.index);
  if (end === undefined) throw unclosed(cursor.token);
  cursor.moveTo(end);
}

/**
 * Guesses whether the `<` at `start` opens template arguments. If so, gives the index of the token that closes them,
 * and whether a `>` of that token is left over.
 */
export function angleEnd(cursor: Cursor, start: number): { readonly index: number; readonly hasSpare: boolean } | undefined {
  let level = 1;
  let index: number | undefined = start + 1;
  while (index !== undefined && level <= limits.syntaxDepth) {
    const text = cursor.textAt(index);
    if (text === '' || text === ';' || text === '=' || isCloser(text)) return undefined;
    if (text === '<' && cursor.tokenAt(index - 1).kind === 'identifier') level++;
    else if (text === '>' || text === '>>') level -= text.length;
    if (level <= 0) return { index, hasSpare: level < 0 };
    index = isOpener(text) ? groupEnd(cursor, index) : index + 1;
  }
  return undefined;
}
