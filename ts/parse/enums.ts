import { documentationOf } from './comments.js';
import type { Cursor } from './cursor.js';
import { skipDecorations } from './decorations.js';
import { parseExpression } from './expressions.js';
import { expected, expectIdentifier } from './failures.js';
import { atName, parseName } from './names.js';
import { namedType, parseTypeSpecifiers } from './specifiers.js';
import type { EnumeratorSyntax, EnumSyntax, NamedTypeSyntax } from './syntax.js';

/** A definition, an opaque declaration, or a mere mention such as `enum colour`. */
export function parseEnumSpecifier(cursor: Cursor, mayDefine: boolean): EnumSyntax | NamedTypeSyntax {
  let location = cursor.advance();
  const isScoped = cursor.cplusplus && (cursor.accept('class') || cursor.accept('struct'));
  skipDecorations(cursor);
  if (atName(cursor)) location = cursor.token;
  const name = atName(cursor) ? parseName(cursor) : undefined;
  const hasBase = mayDefine && cursor.tokenAt(cursor.index + 1).kind !== 'number' && cursor.accept(':');
  const underlying = hasBase ? parseTypeSpecifiers(cursor) : undefined;
  if (mayDefine && cursor.at('{')) {
    return { kind: 'enum', location, name, isScoped, underlying, enumerators: parseEnumerators(cursor), documentation: '' };
  }
  if (mayDefine && cursor.at(';') && (isScoped || hasBase || !name)) {
    return { kind: 'enum', location, name, isScoped, underlying, enumerators: undefined, documentation: '' };
  }
  if (!name) throw expected(cursor, "a name or '{' after 'enum'");
  return namedType(name, 'enum');
}

function parseEnumerators(cursor: Cursor): EnumeratorSyntax[] {
  const start = cursor.index;
  cursor.advance();
  const enumerators: EnumeratorSyntax[] = [];
  while (!cursor.accept('}')) {
    if (cursor.atKind('passed-line') || cursor.at(',')) {
      cursor.advance();
      continue;
    }
    const location = cursor.token;
    const name = expectIdentifier(cursor, "an enumerator or '}'");
    skipDecorations(cursor);
    const value = cursor.accept('=') ? parseExpression(cursor) : undefined;
    const spaceBeforeEnd = cursor.token.space;
    if (!cursor.accept(',') && !cursor.at('}')) throw expected(cursor, `',' or '}' after the enumerator '${name}'`);
    const documentation = documentationOf(location.space, cursor.spaceAfterPrevious(), spaceBeforeEnd);
    enumerators.push({ location, name, value, documentation });
  }
  // Headers repeat an enumerator as a macro so that #ifdef can see it.
  cursor.dropDefinesSince(start, new Set(enumerators.map(({ name }) => name)));
  return enumerators;
}
