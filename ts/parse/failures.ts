import type { PlainToken } from '../preprocess/token.js';
import { type Cursor, ParseFailure } from './cursor.js';
import { atIdentifier } from './keywords.js';

const LONGEST_QUOTE = 40;

function describe(cursor: Cursor): string {
  if (cursor.atEnd()) return 'the end of the input';
  const line = cursor.text.split('\n', 1)[0] ?? '';
  return `'${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line}'`;
}

export function expected(cursor: Cursor, what: string, hint?: string): ParseFailure {
  return new ParseFailure(cursor.token, `expected ${what}, found ${describe(cursor)}`, hint);
}

export function expect(cursor: Cursor, text: string, purpose?: string): PlainToken {
  if (!cursor.at(text)) throw expected(cursor, purpose === undefined ? `'${text}'` : `'${text}' ${purpose}`);
  return cursor.advance();
}

export function expectIdentifier(cursor: Cursor, what: string): string {
  if (!atIdentifier(cursor)) throw expected(cursor, what);
  return cursor.advance().text;
}

export function unclosed(opener: PlainToken): ParseFailure {
  return new ParseFailure(opener, `this '${opener.text}' is never closed`);
}
