import { skipGroup } from './brackets.js';
import { isAccess } from './classes.js';
import { documentationOf } from './comments.js';
import { type Cursor, type Marker, ParseFailure } from './cursor.js';
import { parseDeclaration } from './declarations.js';
import { skipDecorations } from './decorations.js';
import { parseDirective } from './directives.js';
import { expect, unclosed } from './failures.js';
import { parseLinkage, parseNamespace, parseUsing } from './namespaces.js';
import { recover, report } from './recovery.js';
import type { Statement } from './syntax.js';
import { parseTemplate } from './templates.js';

const DEPRECATED_TYPEDEF = 127;

/** File scope is a `namespace`; an `extension` is the body of %extend. */
export type Place = 'namespace' | 'class' | 'extension';

export function parseFile(cursor: Cursor): Statement[] {
  const statements: Statement[] = [];
  for (parseStatements(cursor, 'namespace', statements); !cursor.atEnd(); parseStatements(cursor, 'namespace', statements)) {
    const brace = cursor.advance();
    if (cursor.errorCount === 0) report(cursor, new ParseFailure(brace, "this '}' closes nothing"));
  }
  return statements;
}

export function parseBlock(cursor: Cursor, place: Place): Statement[] {
  const opener = expect(cursor, '{');
  const statements: Statement[] = [];
  cursor.descend();
  parseStatements(cursor, place, statements);
  cursor.ascend();
  if (!cursor.accept('}')) throw unclosed(opener);
  return statements;
}

/** Reads up to a `}` or the end, reporting and skipping the statements that are wrong. */
function parseStatements(cursor: Cursor, place: Place, into: Statement[]): void {
  const { depth } = cursor;
  for (;;) {
    for (let marker = cursor.takeMarker(); marker; marker = cursor.takeMarker()) into.push(markerStatement(cursor, marker));
    if (cursor.atEnd() || cursor.at('}')) return;
    const start = cursor.index;
    try {
      parseStatement(cursor, place, into, cursor.token.space);
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      cursor.depth = depth;
      recover(cursor, failure, start);
    }
  }
}

function markerStatement(cursor: Cursor, marker: Marker): Statement {
  const { token } = marker;
  if (token.kind === 'enter') return { kind: 'enter', location: token, how: token.how, path: token.text, options: token.options };
  if (token.kind !== 'define') return { kind: 'leave', location: token };
  const documentation = documentationOf(token.space, cursor.spaceAfterMarker(marker));
  return { kind: 'define', location: token, name: token.text, value: token.value, documentation };
}

export function parseStatement(cursor: Cursor, place: Place, into: Statement[], leadingSpace: string): void {
  skipDecorations(cursor);
  let statement: Statement | undefined;
  if (cursor.at(';') || cursor.atKind('passed-line')) cursor.advance();
  else if (cursor.at('%typedef')) statement = parseOldTypedef(cursor, place);
  else if (cursor.atKind('directive') || cursor.atKind('verbatim')) statement = parseDirective(cursor);
  else if (cursor.at('extern') && cursor.tokenAt(cursor.index + 1).kind === 'string') statement = parseLinkage(cursor, place);
  else if ((cursor.at('static_assert') || cursor.at('_Static_assert')) && cursor.peek() === '(') {
    cursor.advance();
    skipGroup(cursor);
  } else if (!cursor.cplusplus) statement = parseDeclaration(cursor, place, leadingSpace);
  else if (cursor.at('using')) parseUsing(cursor, into);
  else statement = parseCplusplusStatement(cursor, place, leadingSpace);
  if (statement) into.push(statement);
}

function parseOldTypedef(cursor: Cursor, place: Place): Statement | undefined {
  cursor.diagnostics.warning(DEPRECATED_TYPEDEF, cursor.advance(), '%typedef is deprecated', { hint: 'write typedef' });
  const statement = parseDeclaration(cursor, place);
  return statement?.kind === 'declaration' ? { ...statement, specifiers: { ...statement.specifiers, isTypedef: true } } : statement;
}

function parseCplusplusStatement(cursor: Cursor, place: Place, leadingSpace: string): Statement | undefined {
  const { text } = cursor;
  if (isAccess(text) && place !== 'namespace') {
    const location = cursor.advance();
    expect(cursor, ':', `after '${text}'`);
    return { kind: 'access', location, access: text };
  }
  if (text === 'namespace' || (text === 'inline' && cursor.peek() === 'namespace')) return parseNamespace(cursor);
  if ((text === 'extern' || text === 'export') && cursor.peek() === 'template') cursor.advance();
  return cursor.at('template') ? parseTemplate(cursor, place, leadingSpace) : parseDeclaration(cursor, place, leadingSpace);
}
