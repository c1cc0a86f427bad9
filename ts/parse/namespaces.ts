import { parseString } from './code-blocks.js';
import { documentationOf } from './comments.js';
import type { Cursor } from './cursor.js';
import { bareDeclarator } from './declarations.js';
import { parseDeclarator } from './declarators.js';
import { atDecoration, skipDecorations } from './decorations.js';
import { expect, expected, expectIdentifier } from './failures.js';
import { atIdentifier } from './keywords.js';
import { parseName, simpleName } from './names.js';
import { NO_SPECIFIERS, parseHead, parseTypeSpecifiers } from './specifiers.js';
import { parseBlock, parseStatement, type Place } from './statements.js';
import type { DeclarationSyntax, LinkageSyntax, NamespaceAliasSyntax, NamespaceSyntax, Statement } from './syntax.js';

const UNKNOWN_LINKAGE = 313;

export function parseNamespace(cursor: Cursor): NamespaceSyntax | NamespaceAliasSyntax {
  const isInline = cursor.accept('inline');
  const location = cursor.advance();
  skipDecorations(cursor);
  if (cursor.peek() !== '=') return parseNamespaceBody(cursor, isInline);
  const name = expectIdentifier(cursor, "the alias's name");
  cursor.advance();
  const target = parseName(cursor);
  expect(cursor, ';', 'after the namespace alias');
  return { kind: 'namespace-alias', location, name, target };
}

function parseNamespaceBody(cursor: Cursor, isInline: boolean): NamespaceSyntax {
  const location = cursor.token;
  const name = atIdentifier(cursor) ? cursor.advance().text : '';
  skipDecorations(cursor);
  if (!cursor.accept('::')) return { kind: 'namespace', location, name, isInline, body: parseBlock(cursor, 'namespace') };
  cursor.descend();
  const inner = parseNamespaceBody(cursor, cursor.accept('inline'));
  cursor.ascend();
  return { kind: 'namespace', location, name, isInline, body: [inner] };
}

export function parseLinkage(cursor: Cursor, place: Place): LinkageSyntax {
  const location = cursor.advance();
  const language = parseString(cursor);
  if (language !== 'C' && language !== 'C++')
    cursor.diagnostics.warning(UNKNOWN_LINKAGE, location, `Unrecognized extern type "${language}".`);
  if (cursor.at('{')) return { kind: 'linkage', location, language, body: parseBlock(cursor, place) };
  const body: Statement[] = [];
  cursor.descend();
  parseStatement(cursor, place, body, location.space);
  cursor.ascend();
  return { kind: 'linkage', location, language, body };
}

export function parseUsing(cursor: Cursor, into: Statement[]): void {
  if (cursor.peek(2) === '=' || atDecoration(cursor, 2)) {
    into.push(parseAlias(cursor, cursor.token.space));
    return;
  }
  const location = cursor.advance();
  const kind = cursor.accept('namespace') ? 'using-namespace' : cursor.accept('enum') ? 'using-enum' : 'using';
  do {
    cursor.accept('typename');
    into.push({ kind, location, name: parseName(cursor) });
    cursor.accept('...');
  } while (cursor.accept(','));
  skipDecorations(cursor);
  expect(cursor, ';', 'after the using-declaration');
}

/** `using A = T;` as the typedef that it is. */
export function parseAlias(cursor: Cursor, leadingSpace: string): DeclarationSyntax {
  cursor.advance();
  const location = cursor.token;
  const name = simpleName(expectIdentifier(cursor, "the alias's name"));
  skipDecorations(cursor);
  expect(cursor, '=');
  const mayDefine = ['struct', 'class', 'union', 'enum'].includes(cursor.text);
  const head = mayDefine ? parseHead(cursor, 'declaration') : { type: parseTypeSpecifiers(cursor), definition: undefined };
  if (!head.type) throw expected(cursor, 'a type');
  const { type } = parseDeclarator(cursor, head.type, 'type');
  expect(cursor, ';', 'after the alias');
  const declarator = bareDeclarator(location, name, 'plain', type);
  declarator.documentation = documentationOf(leadingSpace, cursor.spaceAfterPrevious());
  const specifiers = { ...NO_SPECIFIERS, isTypedef: true };
  return { kind: 'declaration', location, specifiers, definition: head.definition, declarators: [declarator] };
}
