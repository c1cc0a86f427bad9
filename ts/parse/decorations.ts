import { skipGroup } from './brackets.js';
import type { Cursor } from './cursor.js';
import { IGNORED_CALLS, IGNORED_WORDS } from './keywords.js';

/** An attribute, alignment, calling convention or assembler label. */
export function atDecoration(cursor: Cursor, distance = 0): boolean {
  const text = distance === 0 ? cursor.text : cursor.peek(distance);
  if (text === '[') return cursor.peek(distance + 1) === '[';
  if (!text.startsWith('_') && !text.startsWith('a')) return false;
  return IGNORED_WORDS.has(text) || (IGNORED_CALLS.has(text) && cursor.peek(distance + 1) === '(');
}

export function skipDecorations(cursor: Cursor): void {
  while (atDecoration(cursor)) {
    if (cursor.at('[') || IGNORED_CALLS.has(cursor.advance().text)) skipGroup(cursor);
  }
}
