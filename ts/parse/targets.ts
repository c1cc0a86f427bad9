import { tokenize } from '../preprocess/lexer.js';
import { skipGroup } from './brackets.js';
import { parseString } from './code-blocks.js';
import { Cursor } from './cursor.js';
import { expected } from './failures.js';
import { atName, component, parseName, simpleName } from './names.js';
import { parseSignature } from './parameters.js';
import type { QualifiedName, TargetSyntax } from './syntax.js';

const WILDCARD = component('*');
const CLASS_KEYS: ReadonlySet<string> = new Set(['struct', 'union', 'class', 'enum']);

export function skipClassKey(cursor: Cursor): void {
  if (CLASS_KEYS.has(cursor.text) && (cursor.peekIsIdentifier() || cursor.peek() === '::')) cursor.advance();
}

/** What %rename or %feature applies to. */
export function parseTarget(cursor: Cursor): TargetSyntax {
  if (!cursor.atKind('string')) return parseNamedTarget(cursor);
  const location = cursor.token;
  const literal = parseString(cursor);
  const tokens = tokenize(literal, location);
  const inner = new Cursor(tokens, location, cursor.cplusplus, cursor.diagnostics);
  const target = inner.atEnd() ? undefined : inner.attempt(parseNamedTarget);
  const { name, signature } = target && inner.atEnd() ? target : { name: undefined, signature: undefined };
  return { literal, name, signature: cursor.at('(') ? parseSignature(cursor) : signature };
}

function parseNamedTarget(cursor: Cursor): TargetSyntax {
  skipClassKey(cursor);
  const name = parseTargetName(cursor);
  const signature = cursor.at('(') ? parseSignature(cursor) : undefined;
  // Targets get pasted from declarations, with parts that select nothing.
  while (cursor.at('[')) skipGroup(cursor);
  while (cursor.at('const') || cursor.at('override') || cursor.at('final')) cursor.advance();
  return { literal: undefined, name, signature };
}

function parseTargetName(cursor: Cursor): QualifiedName {
  cursor.accept('&');
  if (cursor.accept('*')) {
    if (!cursor.accept('::')) return atName(cursor) ? parseName(cursor, true) : simpleName('*');
    if (cursor.accept('*')) return { isGlobal: false, scope: [WILDCARD], last: WILDCARD };
    const { scope, last } = parseName(cursor, true);
    return { isGlobal: false, scope: [WILDCARD, ...scope], last };
  }
  // A keyword in C++ may be a name in the C header that is being wrapped.
  if (cursor.atKind('identifier') && (!atName(cursor) || cursor.peek() === ';')) return simpleName(cursor.advance().text);
  if (!atName(cursor)) throw expected(cursor, 'the name of a declaration');
  const name = parseName(cursor, true);
  if (!cursor.accept('::')) return name;
  cursor.advance();
  return { isGlobal: name.isGlobal, scope: [...name.scope, name.last], last: WILDCARD };
}
