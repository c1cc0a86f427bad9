import { groupEnd, isOpener } from './brackets.js';
import { type Cursor, trimmed } from './cursor.js';
import { type Declarator, parseDeclarator, parseQualifiers, parseType } from './declarators.js';
import { skipDecorations } from './decorations.js';
import { parseBracketed, parseExpression } from './expressions.js';
import { expect, expected } from './failures.js';
import { BUILTIN_WORDS, PREFIX_WORDS } from './keywords.js';
import { spellTokens } from './names.js';
import { parseTypeSpecifiers } from './specifiers.js';
import type { ParameterSyntax, SignatureSyntax, TypeSyntax } from './syntax.js';

const NO_PARAMETERS: readonly ParameterSyntax[] = [];

export function parseVarargs(cursor: Cursor): ParameterSyntax {
  return { location: cursor.advance(), name: '', type: { kind: 'varargs' }, value: undefined, isPack: false };
}

export function parameterName(cursor: Cursor, { name, nameStart, nameEnd }: Declarator): string {
  if (!name) return '';
  if (name.scope.length === 0 && !name.last.conversion && !name.last.templateArguments) return name.last.name;
  const text = spellTokens(cursor.tokens.slice(name.isGlobal ? nameStart + 1 : nameStart, nameEnd));
  return text.replace(/\boperator(?=[^\w ])/, 'operator ');
}

/** The parameters between parentheses, as written: `(void)` has one. */
export function parseParameterList(cursor: Cursor): readonly ParameterSyntax[] {
  expect(cursor, '(');
  if (cursor.accept(')')) return NO_PARAMETERS;
  cursor.descend();
  const parameters = parseBareParameters(cursor);
  cursor.ascend();
  if (!cursor.accept(')')) throw expected(cursor, "',' or ')' after the parameter");
  return parameters;
}

export function parseBareParameters(cursor: Cursor): ParameterSyntax[] {
  const parameters: ParameterSyntax[] = [];
  do parameters.push(cursor.at('...') ? parseVarargs(cursor) : parseParameter(cursor));
  while (cursor.accept(',') ? !cursor.at(')') : cursor.at('...') && parameters.at(-1)?.type.kind !== 'varargs');
  return trimmed(parameters);
}

function parseParameter(cursor: Cursor): ParameterSyntax {
  const location = cursor.token;
  const base = parseTypeSpecifiers(cursor);
  const declarator = parseDeclarator(cursor, base, 'parameter');
  if (declarator.isPack && !declarator.name && base.kind === 'builtin' && cursor.peek(-1) === '...') {
    // `int...` is `int, ...`.
    cursor.moveTo(cursor.index - 1);
    declarator.isPack = false;
  }
  const value = cursor.accept('=') ? parseExpression(cursor) : undefined;
  return { location, name: parameterName(cursor, declarator), type: declarator.type, value, isPack: declarator.isPack };
}

/** A parameter list with the qualifiers and exception specification after it. */
export function parseSignature(cursor: Cursor): SignatureSyntax {
  const written = parseParameterList(cursor);
  const only = written.length === 1 ? written[0] : undefined;
  const parameters = only?.name === '' && only.type.kind === 'builtin' && only.type.name === 'void' ? NO_PARAMETERS : written;
  const { isConst, isVolatile } = parseQualifiers(cursor);
  const { text } = cursor;
  const refQualifier = text === '&' || text === '&&' ? text : '';
  if (refQualifier !== '') cursor.advance();
  let isNoexcept = false;
  let throws: TypeSyntax[] | undefined;
  for (skipDecorations(cursor); cursor.at('noexcept') || cursor.at('throw'); skipDecorations(cursor)) {
    if (cursor.advance().text === 'throw') throws = parseThrownTypes(cursor);
    else isNoexcept = !cursor.at('(') || spellTokens(parseBracketed(cursor) ?? []) !== 'false';
  }
  return { parameters, isConst, isVolatile, refQualifier, isNoexcept, throws };
}

function parseThrownTypes(cursor: Cursor): TypeSyntax[] {
  expect(cursor, '(', "after 'throw'");
  cursor.descend();
  const types: TypeSyntax[] = [];
  while (!cursor.at(')')) {
    types.push(cursor.at('...') ? { kind: 'varargs' } : parseType(cursor));
    cursor.accept('...');
    if (!cursor.accept(',')) break;
  }
  cursor.ascend();
  expect(cursor, ')', 'after the exception types');
  return types;
}

/** Gives nothing, and consumes nothing, at the `(1, 2)` of `Point origin(1, 2);`. */
export function parseSignatureUnlessInitializer(cursor: Cursor): SignatureSyntax | undefined {
  if (!cursor.cplusplus) return parseSignature(cursor);
  return cursor.attempt(parseSignature) ?? (looksLikeArguments(cursor) ? undefined : parseSignature(cursor));
}

/** Keeps a slip in a parameter list from passing as an initializer. */
function looksLikeArguments(cursor: Cursor): boolean {
  const end = groupEnd(cursor, cursor.index);
  if (end === undefined || (cursor.textAt(end) !== ';' && cursor.textAt(end) !== ',')) return false;
  for (let index = cursor.index + 1; index < end - 1;) {
    const { kind, text } = cursor.tokenAt(index);
    const next = cursor.tokenAt(index + 1);
    const startsArgument = cursor.textAt(index - 1) === ',' || index === cursor.index + 1;
    if (startsArgument && (text === ',' || text === 'const' || (BUILTIN_WORDS.has(text) && !isOpener(next.text)))) return false;
    if (kind === 'identifier' && next.kind === 'identifier' && !PREFIX_WORDS.has(text) && !PREFIX_WORDS.has(next.text)) return false;
    index = isOpener(text) ? (groupEnd(cursor, index) ?? end) : index + 1;
  }
  return cursor.textAt(end - 2) !== ',';
}
