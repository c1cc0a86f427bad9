import { groupEnd } from './brackets.js';
import type { Cursor } from './cursor.js';
import { skipDecorations } from './decorations.js';
import { expected } from './failures.js';
import { atName, parseName } from './names.js';
import { namedType } from './specifiers.js';
import { parseBlock } from './statements.js';
import type { AccessSyntax, BaseSyntax, ClassKeyword, ClassSyntax, NamedTypeSyntax } from './syntax.js';

export function isAccess(text: string): text is AccessSyntax {
  return text === 'public' || text === 'protected' || text === 'private';
}

/** A definition, or a mere mention such as `struct stat`. */
export function parseClassSpecifier(cursor: Cursor, keyword: ClassKeyword, mayDefine: boolean): ClassSyntax | NamedTypeSyntax {
  let location = cursor.advance();
  skipDecorations(cursor);
  if (mayDefine && atExportMacro(cursor)) cursor.advance();
  if (atName(cursor)) location = cursor.token;
  const name = atName(cursor) ? parseName(cursor) : undefined;
  const isFinal = mayDefine && cursor.cplusplus && (cursor.peek() === '{' || cursor.peek() === ':') && cursor.accept('final');
  if (!mayDefine || !(cursor.at('{') || cursor.at(':'))) {
    if (!name) throw expected(cursor, `a name after '${keyword}'`);
    return namedType(name, keyword);
  }
  const bases: BaseSyntax[] = [];
  if (cursor.cplusplus && cursor.accept(':')) {
    do bases.push(parseBase(cursor));
    while (cursor.accept(','));
  }
  return { kind: 'class', location, keyword, name, isFinal, bases, members: parseBlock(cursor, 'class'), documentation: '' };
}

/** In `class API Shape : Base { ... }` the first word can only be a macro from a header that was not read. */
function atExportMacro(cursor: Cursor): boolean {
  if (!cursor.atKind('identifier') || !cursor.peekIsIdentifier() || (cursor.cplusplus && cursor.peek() === 'final')) return false;
  const after = cursor.peek(2);
  if (after === ':' || after === 'final') return cursor.cplusplus;
  if (after !== '{') return false;
  // `struct Point origin{0, 0};` is a variable.
  const end = groupEnd(cursor, cursor.index + 2) ?? 0;
  return cursor.peek(-1) === 'class' || cursor.textAt(end - 2) === ';' || isAccess(cursor.peek(3));
}

function parseBase(cursor: Cursor): BaseSyntax {
  skipDecorations(cursor);
  let access: AccessSyntax | undefined;
  let isVirtual = false;
  for (let { text } = cursor; isAccess(text) || text === 'virtual'; { text } = cursor) {
    if (text === 'virtual') isVirtual = true;
    else access = text;
    cursor.advance();
  }
  cursor.accept('typename');
  return { location: cursor.token, name: parseName(cursor), access, isVirtual, isPackExpansion: cursor.accept('...') };
}
