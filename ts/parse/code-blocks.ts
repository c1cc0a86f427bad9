import type { PlainToken } from '../preprocess/token.js';
import { skipGroup } from './brackets.js';
import type { Cursor } from './cursor.js';
import { expected } from './failures.js';
import type { CodeBlock } from './syntax.js';

const ESCAPE = /\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2})|\r?\n|[abfnrtv\\"'?])/g;
const CONTROL_CHARACTERS: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function atCode(cursor: Cursor): boolean {
  return cursor.at('{') || cursor.atKind('verbatim') || cursor.atKind('string');
}

export function parseCode(cursor: Cursor): CodeBlock {
  const location = cursor.token;
  if (cursor.at('{')) return parseBraces(cursor);
  if (cursor.atKind('verbatim')) return { location, form: 'verbatim', text: cursor.advance().text };
  if (cursor.atKind('string')) return { location, form: 'string', text: parseString(cursor) };
  throw expected(cursor, 'code in { }, %{ %} or quotes');
}

/** A `#define` inside code is that code's own affair, and no constant of the module. */
export function skipBraces(cursor: Cursor): void {
  const start = cursor.index;
  skipGroup(cursor);
  cursor.dropDefinesSince(start);
}

export function parseBraces(cursor: Cursor): CodeBlock {
  const { token: location, index: start } = cursor;
  skipBraces(cursor);
  let text = '';
  let needsBreak = false;
  for (let index = start + 1; index < cursor.index; index++) {
    const token = cursor.tokenAt(index);
    const isPassed = token.kind === 'passed-line';
    text += (needsBreak || isPassed) && !startsLine(token.space) ? `\n${token.space}` : token.space;
    if (index + 1 < cursor.index) text += token.kind === 'verbatim' ? `%{${token.text}%}` : token.text;
    needsBreak = isPassed;
  }
  return { location, form: 'braces', text };
}

function startsLine(space: string): boolean {
  return space.startsWith('\n') || space.startsWith('\r\n');
}

/** Adjacent strings, joined and without their quotes. */
export function parseString(cursor: Cursor): string {
  if (!cursor.atKind('string')) throw expected(cursor, 'a string');
  let text = '';
  while (cursor.atKind('string')) text += unquote(cursor.advance());
  return text;
}

/** An escape that C does not know keeps its backslash, as regular expressions need. */
export function unquote({ text }: PlainToken): string {
  const open = text.indexOf('"');
  const inside = text.slice(open + 1, text.lastIndexOf('"'));
  if (text[open - 1] === 'R') return inside.slice(inside.indexOf('(') + 1, inside.lastIndexOf(')'));
  return inside.includes('\\') ? inside.replace(ESCAPE, resolveEscape) : inside;
}

function resolveEscape(escape: string, octal: string | undefined, hexadecimal: string | undefined): string {
  if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8) % 256);
  if (hexadecimal !== undefined) return String.fromCharCode(parseInt(hexadecimal, 16));
  return escape.endsWith('\n') ? '' : (CONTROL_CHARACTERS[escape.charAt(1)] ?? escape.charAt(1));
}
