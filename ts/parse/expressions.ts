import type { PlainToken } from '../preprocess/token.js';
import { angleEnd, isCloser, isOpener, skipGroup } from './brackets.js';
import { type Cursor, derivedToken } from './cursor.js';
import { expected } from './failures.js';
import { INFIX_WORDS, PREFIX_WORDS } from './keywords.js';
import type { Expression } from './syntax.js';
import { checkLiterals } from './literals.js';

/** Where the expression stands, which decides what ends it besides `,`, `;` and a closing bracket. */
type Place = 'value' | 'bit-width' | 'template-argument';

export function parseExpression(cursor: Cursor, place: Place = 'value'): Expression {
  const start = cursor.position;
  skipExpression(cursor, place, 0);
  // In `A<N < 3>` the inner `<` turns out to be a comparison. So may the first of several be, or all of them.
  for (const comparisons of place === 'template-argument' ? [1, Infinity] : []) {
    if (atTemplateArgumentEnd(cursor)) break;
    cursor.rewind(start);
    skipExpression(cursor, place, comparisons);
  }
  if (cursor.position === start) throw expected(cursor, 'an expression');
  const tokens = expressionSince(cursor, start);
  checkLiterals(tokens);
  return tokens;
}

/** The tokens between a pair of brackets, if there are any. */
export function parseBracketed(cursor: Cursor): Expression | undefined {
  const inside = parseGroup(cursor).slice(1, -1);
  return inside.length > 0 ? inside : undefined;
}

/** A pair of brackets and the tokens between them. */
export function parseGroup(cursor: Cursor): Expression {
  const start = cursor.position;
  skipGroup(cursor);
  return expressionSince(cursor, start);
}

export function atClosingAngle(cursor: Cursor): boolean {
  return cursor.text.startsWith('>');
}

export function atTemplateArgumentEnd(cursor: Cursor): boolean {
  return cursor.at(',') || cursor.at('...') || atClosingAngle(cursor);
}

function skipExpression(cursor: Cursor, place: Place, comparisons: number): void {
  let candidates = 0;
  let previous: PlainToken | undefined;
  while (!endsExpression(cursor, place, previous)) {
    const mayOpenArguments = cursor.at('<') && (previous?.kind === 'identifier' || previous?.text === ']');
    const angle = mayOpenArguments && ++candidates > comparisons ? angleEnd(cursor, cursor.index) : undefined;
    if (angle) {
      cursor.moveTo(angle.index);
      if (angle.hasSpare) cursor.advanceCharacter();
      else cursor.advance();
    } else if (isOpener(cursor.text)) skipGroup(cursor);
    else cursor.advance();
    previous = cursor.tokenAt(cursor.index - 1);
  }
}

function endsExpression(cursor: Cursor, place: Place, previous: PlainToken | undefined): boolean {
  const { text, token } = cursor;
  switch (token.kind) {
    case 'punctuator':
      if (text === ',' || text === ';' || text === '' || isCloser(text)) return true;
      if (place === 'value') return false;
      if (text === '=') return true;
      if (place === 'bit-width') return text === '{';
      return text === '>' || text === '>>' || (text === '...' && previous?.text !== 'sizeof') || (text === '{' && previous?.text === ')');
    case 'identifier':
    case 'number':
      // Two operands in a row: a `;` or `,` is missing, or an attribute follows.
      return previous !== undefined && endsOperand(previous) && !INFIX_WORDS.has(text);
    case 'directive':
      return previous === undefined || token.space.includes('\n');
    case 'verbatim':
    case 'passed-line':
      return true;
    default:
      return false;
  }
}

function endsOperand({ kind, text }: PlainToken): boolean {
  return kind === 'number' || kind === 'character' || (kind === 'identifier' && !PREFIX_WORDS.has(text));
}

/** The lexer takes the `%b` of `a %b` for a directive; in an expression it is an operator and a name. */
function expressionSince(cursor: Cursor, start: number): Expression {
  const run = cursor.since(start);
  if (!run.some((token) => token.kind === 'directive')) return run;
  return run.flatMap((token) =>
    token.kind === 'directive'
      ? [derivedToken(token, 'punctuator', '%', token.space), derivedToken(token, 'identifier', token.text.slice(1), '')]
      : [token],
  );
}
