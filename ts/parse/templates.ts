import { skipRequiresClause } from './constraints.js';
import { type Cursor, ParseFailure } from './cursor.js';
import { parseDeclaration } from './declarations.js';
import { parseDeclarator } from './declarators.js';
import { skipDecorations } from './decorations.js';
import { parseExpression } from './expressions.js';
import { expect, expectIdentifier } from './failures.js';
import { atIdentifier } from './keywords.js';
import { parseAlias } from './namespaces.js';
import { parseTypeSpecifiers } from './specifiers.js';
import type { Place } from './statements.js';
import type { ConceptSyntax, TemplateArgumentSyntax, TemplateParameterSyntax, TemplateSyntax } from './syntax.js';
import { parseAngleList, parseTemplateArgument } from './template-arguments.js';

/** Gives nothing for an explicit instantiation, a deduction guide or a friend class. */
export function parseTemplate(cursor: Cursor, place: Place, leadingSpace = cursor.token.space): TemplateSyntax | undefined {
  const location = cursor.advance();
  if (!cursor.at('<')) {
    parseDeclaration(cursor, 'class');
    return undefined;
  }
  const parameters = parseAngleList(cursor, parseTemplateParameter);
  skipRequiresClause(cursor);
  cursor.descend();
  const declaration = parseTemplated(cursor, place, leadingSpace);
  cursor.ascend();
  return declaration && { kind: 'template', location, parameters, declaration };
}

function parseTemplated(cursor: Cursor, place: Place, leadingSpace: string): TemplateSyntax['declaration'] | undefined {
  if (cursor.at('template')) return parseTemplate(cursor, place, leadingSpace);
  if (cursor.at('using')) return parseAlias(cursor, leadingSpace);
  if (cursor.at('concept') && cursor.peekIsIdentifier()) return parseConcept(cursor);
  const declaration = parseDeclaration(cursor, place, leadingSpace);
  if (!declaration || declaration.kind === 'declaration' || declaration.kind === 'forward') return declaration;
  throw new ParseFailure(declaration.location, 'expected a class, function, variable or alias after the template parameters');
}

function parseConcept(cursor: Cursor): ConceptSyntax {
  const location = cursor.advance();
  const name = expectIdentifier(cursor, "the concept's name");
  skipDecorations(cursor);
  expect(cursor, '=');
  parseExpression(cursor);
  expect(cursor, ';', 'after the concept');
  return { kind: 'concept', location, name };
}

function parseTemplateParameter(cursor: Cursor): TemplateParameterSyntax {
  const parameters = cursor.accept('template') ? parseAngleList(cursor, parseTemplateParameter) : undefined;
  if (parameters || atTypeParameter(cursor)) {
    if (!cursor.accept('typename')) expect(cursor, 'class');
    const isPack = cursor.accept('...');
    const name = atIdentifier(cursor) ? cursor.advance().text : '';
    const defaultArgument = parseDefault(cursor);
    return parameters ? { kind: 'template', name, isPack, defaultArgument, parameters } : { kind: 'type', name, isPack, defaultArgument };
  }
  const { name, type, isPack } = parseDeclarator(cursor, parseTypeSpecifiers(cursor), 'parameter');
  return { kind: 'value', name: name?.last.name ?? '', isPack, defaultArgument: parseDefault(cursor), type };
}

/** As opposed to `typename T::size_type N` and `class Shape *p`. */
function atTypeParameter(cursor: Cursor): boolean {
  if (!cursor.at('typename') && !cursor.at('class')) return false;
  const after = cursor.peek(cursor.peekIsIdentifier() ? 2 : 1);
  return after === ',' || after === '=' || after === '...' || after.startsWith('>');
}

function parseDefault(cursor: Cursor): TemplateArgumentSyntax | undefined {
  return cursor.accept('=') ? parseTemplateArgument(cursor) : undefined;
}
