import { skipGroup } from './brackets.js';
import { VOID } from './builtin-types.js';
import { parseBraces, skipBraces } from './code-blocks.js';
import { documentationOf } from './comments.js';
import { skipRequiresClause } from './constraints.js';
import { type Cursor, ParseFailure, trimmed } from './cursor.js';
import { parseDeclarator } from './declarators.js';
import { skipDecorations } from './decorations.js';
import { parseExpression, parseGroup } from './expressions.js';
import { expect, expected } from './failures.js';
import { atName, parseName } from './names.js';
import { type Head, parseHead } from './specifiers.js';
import type { Place } from './statements.js';
import type { ClassSyntax, DeclarationSyntax, DeclaratorSyntax, EnumSyntax, ForwardSyntax, UsingSyntax } from './syntax.js';

const UNDEDUCED_AUTO = 346;

type Draft = { -readonly [Key in keyof DeclaratorSyntax]: DeclaratorSyntax[Key] };

export function bareDeclarator(location: Draft['location'], name: Draft['name'], role: Draft['role'], type: Draft['type']): Draft {
  return {
    location,
    name,
    role,
    type,
    initializer: undefined,
    bitWidth: undefined,
    ending: 'none',
    body: undefined,
    isOverride: false,
    isFinal: false,
    documentation: '',
  };
}

/** `leadingSpace` holds the comments before the declaration, or before its template header. */
export function parseDeclaration(
  cursor: Cursor,
  place: Place,
  leadingSpace = cursor.token.space,
): DeclarationSyntax | ForwardSyntax | UsingSyntax | undefined {
  const location = cursor.token;
  const head = parseHead(cursor, place === 'namespace' ? 'declaration' : 'member');
  if (!head.type && !atName(cursor) && !cursor.at('compl')) throw expected(cursor, 'a declaration');
  if (!head.definition && cursor.at(';')) return parseBareType(cursor, head, place);
  if (head.type?.kind === 'auto' && skipStructuredBinding(cursor)) return undefined;
  const declarators = cursor.accept(';') ? [] : parseDeclarators(cursor, head, place, leadingSpace);
  // Outside a class this is a deduction guide, or the call of a macro from a header that was not read, which SWIG passes over too.
  if (!head.type && place === 'namespace' && declarators[0]?.name.scope.length === 0) return undefined;
  const documentation = head.definition ? documentationOf(leadingSpace, cursor.spaceAfterPrevious()) : '';
  const definition = head.definition && documentation !== '' ? { ...head.definition, documentation } : head.definition;
  return { kind: 'declaration', location, specifiers: head.specifiers, definition, declarators };
}

/** `auto [x, y] = point;` declares names whose types only the compiler knows. */
function skipStructuredBinding(cursor: Cursor): boolean {
  const isReference = cursor.at('&') || cursor.at('&&');
  if (cursor.peek(isReference ? 1 : 0) !== '[') return false;
  const location = cursor.token;
  if (isReference) cursor.advance();
  skipGroup(cursor);
  cursor.accept('=');
  parseExpression(cursor);
  expect(cursor, ';', 'after the structured binding');
  cursor.diagnostics.warning(UNDEDUCED_AUTO, location, 'Unable to deduce the types of a structured binding (ignored).');
  return true;
}

/** `struct S;`, `friend T;`, a member macro such as `NO_COPY;`, or the `Base::member;` that older C++ has for a using-declaration. */
function parseBareType(cursor: Cursor, { type, specifiers }: Head, place: Place): ForwardSyntax | UsingSyntax | undefined {
  const location = cursor.tokenAt(cursor.index - 1);
  if (type?.kind !== 'named') throw expected(cursor, 'a name to declare');
  const { keyword, name } = type;
  if (!specifiers.isFriend && !keyword && place === 'namespace') throw expected(cursor, 'a name to declare');
  cursor.advance();
  if (specifiers.isFriend || (!keyword && name.scope.length === 0)) return undefined;
  return keyword ? { kind: 'forward', location, keyword, name } : { kind: 'using', location, name };
}

function parseDeclarators(cursor: Cursor, head: Head, place: Place, leadingSpace: string): DeclaratorSyntax[] {
  const declarators: DeclaratorSyntax[] = [];
  let shared: string | undefined;
  for (let space = leadingSpace, isLast = false; !isLast;) {
    let declarator: Draft | undefined;
    if (cursor.accept(':')) parseExpression(cursor, 'bit-width');
    else declarator = parseOneDeclarator(cursor, head, place);
    skipDecorations(cursor);
    const spaceBeforeEnd = cursor.token.space;
    if (declarator?.ending === 'body' || cursor.accept(';')) isLast = true;
    else if (!cursor.accept(',')) throw missingSemicolon(cursor, head, declarator);
    if (declarator) {
      const own = documentationOf(space, cursor.spaceAfterPrevious(), declarator.ending === 'body' ? '' : spaceBeforeEnd);
      declarator.documentation = own !== '' || declarators.length === 0 ? own : (shared ??= documentationOf(leadingSpace, ''));
      declarators.push(declarator);
    }
    space = cursor.token.space;
  }
  return trimmed(declarators);
}

function missingSemicolon(cursor: Cursor, head: Head, declarator: Draft | undefined): ParseFailure {
  const what = declarator ? `';' after the declaration of '${declarator.name.last.name}'` : "';'";
  return expected(cursor, what, head.definition && `a ';' may be missing after ${closingBrace(head.definition)}`);
}

function closingBrace(definition: ClassSyntax | EnumSyntax): string {
  return `the ${definition.kind === 'class' ? definition.keyword : 'enum'}'s closing brace`;
}

function parseOneDeclarator(cursor: Cursor, head: Head, place: Place): Draft {
  if (head.definition && !atName(cursor) && cursor.token.space.includes('\n') && !['*', '(', '&'].includes(cursor.text)) {
    throw new ParseFailure(cursor.tokenAt(cursor.index - 1), `expected ';' after ${closingBrace(head.definition)}`);
  }
  const { name, nameStart, type } = parseDeclarator(cursor, head.type ?? VOID, 'declaration');
  if (!name) throw expected(cursor, 'a name to declare');
  const { conversion } = name.last;
  const location = cursor.tokenAt(nameStart);
  const role = conversion ? 'conversion' : name.last.name.startsWith('~') ? 'destructor' : head.type ? 'plain' : 'constructor';
  if (role !== 'plain' && type.kind !== 'function') throw new ParseFailure(location, `'${name.last.name}' is declared without a type`);
  const takesNoQualifier = place === 'class' && head.specifiers.isStatic;
  if (takesNoQualifier && type.kind === 'function' && (type.isConst || type.isVolatile || type.refQualifier !== '')) {
    throw new ParseFailure(location, `'${name.last.name}' cannot have a qualifier`);
  }
  const declarator = bareDeclarator(location, name, role, conversion && type.kind === 'function' ? { ...type, result: conversion } : type);
  if (type.kind === 'function') parseFunctionEnd(cursor, declarator, place);
  else parseVariableEnd(cursor, declarator);
  return declarator;
}

function parseVariableEnd(cursor: Cursor, declarator: Draft): void {
  if (cursor.accept(':')) declarator.bitWidth = parseExpression(cursor, 'bit-width');
  if (cursor.accept('=')) declarator.initializer = parseExpression(cursor);
  else if (cursor.cplusplus && (cursor.at('{') || cursor.at('('))) declarator.initializer = parseGroup(cursor);
}

function parseFunctionEnd(cursor: Cursor, declarator: Draft, place: Place): void {
  for (; cursor.at('override') || cursor.at('final'); skipDecorations(cursor)) {
    declarator.isOverride = true;
    if (cursor.advance().text === 'final') declarator.isFinal = true;
  }
  skipRequiresClause(cursor);
  if (cursor.accept('=')) {
    if (cursor.accept('default')) declarator.ending = 'defaulted';
    else if (cursor.accept('delete')) declarator.ending = 'deleted';
    else if ((cursor.atKind('number') && /^0x?0*[uUlL]*$/.test(cursor.text)) || cursor.at('NULL')) {
      cursor.advance();
      declarator.ending = 'pure';
    } else throw expected(cursor, "'0', 'default' or 'delete'");
    if (declarator.ending === 'deleted' && cursor.at('(')) skipGroup(cursor);
    if (cursor.at('{')) skipGroup(cursor);
    return;
  }
  const isTryBlock = cursor.accept('try');
  const hasInitializers = cursor.accept(':');
  if (hasInitializers) skipMemberInitializers(cursor);
  if (!cursor.at('{')) {
    if (isTryBlock || hasInitializers) throw expected(cursor, "the function's body");
    return;
  }
  declarator.ending = 'body';
  if (place === 'extension') declarator.body = parseBraces(cursor);
  else skipBraces(cursor);
  while (isTryBlock && cursor.accept('catch')) {
    skipExpectedGroup(cursor, '(');
    skipExpectedGroup(cursor, '{');
  }
}

function skipMemberInitializers(cursor: Cursor): void {
  do {
    parseName(cursor);
    skipExpectedGroup(cursor, cursor.at('{') ? '{' : '(');
    cursor.accept('...');
  } while (cursor.accept(','));
}

function skipExpectedGroup(cursor: Cursor, opener: string): void {
  if (!cursor.at(opener)) expect(cursor, opener);
  skipGroup(cursor);
}
