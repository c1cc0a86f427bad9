import { skipGroup } from './brackets.js';
import type { Cursor } from './cursor.js';
import { expected } from './failures.js';
import { parseName } from './names.js';

/** Constraints are left to the C++ compiler. */
export function skipRequiresClause(cursor: Cursor): void {
  if (!cursor.cplusplus || !cursor.accept('requires')) return;
  do skipConstraint(cursor);
  while (cursor.accept('&&') || cursor.accept('||') || cursor.accept('and') || cursor.accept('or'));
}

function skipConstraint(cursor: Cursor): void {
  if (cursor.at('!') || cursor.at('not')) cursor.advance();
  if (cursor.accept('requires')) {
    if (cursor.at('(')) skipGroup(cursor);
    if (!cursor.at('{')) throw expected(cursor, "'{' to open the requirements");
    skipGroup(cursor);
  } else if (cursor.at('(')) skipGroup(cursor);
  else if (cursor.at('true') || cursor.at('false')) cursor.advance();
  else {
    const isIntrinsic = cursor.text.startsWith('__is_');
    parseName(cursor);
    if (isIntrinsic && cursor.at('(')) skipGroup(cursor);
  }
}
