import { type Cursor, trimmed } from './cursor.js';
import { parseType } from './declarators.js';
import { atClosingAngle, atTemplateArgumentEnd, parseExpression } from './expressions.js';
import { expect, expected } from './failures.js';
import { atTypeStart } from './specifiers.js';
import type { TemplateArgumentSyntax, TypeSyntax } from './syntax.js';

/** `<a, b>`, for arguments and parameters alike. */
export function parseAngleList<T>(cursor: Cursor, parseItem: (cursor: Cursor) => T): T[] {
  expect(cursor, '<');
  cursor.descend();
  const items: T[] = [];
  if (!atClosingAngle(cursor)) {
    do items.push(parseItem(cursor));
    while (cursor.accept(','));
  }
  if (!atClosingAngle(cursor)) throw expected(cursor, "',' or '>' in the template list");
  cursor.advanceCharacter();
  cursor.ascend();
  return trimmed(items);
}

export function parseTemplateArguments(cursor: Cursor): TemplateArgumentSyntax[] {
  return parseAngleList(cursor, parseTemplateArgument);
}

/** What is no type is only scanned, and is never tried as a type again, so nested guesses cannot multiply. */
export function parseTemplateArgument(cursor: Cursor): TemplateArgumentSyntax {
  const start = cursor.position;
  const mayBeType = atTypeStart(cursor) && !cursor.failedGuesses.has(start);
  const type = mayBeType ? cursor.attempt(parseWholeArgumentAsType) : undefined;
  if (type) return { kind: 'type', type, tokens: cursor.since(start), isPackExpansion: cursor.accept('...') };
  if (mayBeType) cursor.failedGuesses.add(start);
  return { kind: 'value', tokens: parseExpression(cursor, 'template-argument'), isPackExpansion: cursor.accept('...') };
}

function parseWholeArgumentAsType(cursor: Cursor): TypeSyntax | undefined {
  const type = parseType(cursor);
  if (!atTemplateArgumentEnd(cursor)) return undefined;
  const next = cursor.tokenAt(cursor.index + 1);
  const isComparison = cursor.at('>=') && cursor.token.text === '>=' && cursor.token.space !== '' && next.kind !== 'punctuator';
  return isComparison ? undefined : type;
}
