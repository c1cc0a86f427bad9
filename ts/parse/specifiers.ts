import { skipGroup } from './brackets.js';
import { builtinType, canonicalBuiltin } from './builtin-types.js';
import { parseClassSpecifier } from './classes.js';
import { type Cursor, ParseFailure } from './cursor.js';
import { parseType } from './declarators.js';
import { atDecoration, skipDecorations } from './decorations.js';
import { parseEnumSpecifier } from './enums.js';
import { parseBracketed } from './expressions.js';
import { expect, expected } from './failures.js';
import { atIdentifier, BUILTIN_WORDS, CONST_WORDS, TYPEOF_WORDS, VOLATILE_WORDS } from './keywords.js';
import { isMemberPointerAt, isOperatorOrDestructor, parseName } from './names.js';
import type { ClassSyntax, EnumSyntax, NamedTypeSyntax, QualifiedName, Specifiers, TypeSyntax } from './syntax.js';

export const NO_SPECIFIERS: Specifiers = {
  isTypedef: false,
  isStatic: false,
  isExtern: false,
  isInline: false,
  isVirtual: false,
  isExplicit: false,
  isFriend: false,
  isMutable: false,
  isConstexpr: false,
  isConsteval: false,
  isThreadLocal: false,
};

type Flags = ReadonlyMap<string, keyof Specifiers | 'ignored'>;

const C_FLAGS: Flags = new Map([
  ['typedef', 'isTypedef'],
  ['static', 'isStatic'],
  ['extern', 'isExtern'],
  ['inline', 'isInline'],
  ['__inline', 'isInline'],
  ['__inline__', 'isInline'],
  ['__forceinline', 'isInline'],
  ['thread_local', 'isThreadLocal'],
  ['_Thread_local', 'isThreadLocal'],
  ['__thread', 'isThreadLocal'],
]);

const CPLUSPLUS_FLAGS: Flags = new Map([
  ...C_FLAGS,
  ['virtual', 'isVirtual'],
  ['explicit', 'isExplicit'],
  ['friend', 'isFriend'],
  ['mutable', 'isMutable'],
  ['constexpr', 'isConstexpr'],
  ['consteval', 'isConsteval'],
  ['constinit', 'ignored'],
]);

/** All that precedes the declarators. */
export interface Head {
  specifiers: Specifiers;
  /** Absent before a constructor, destructor or conversion operator. */
  type: TypeSyntax | undefined;
  definition: ClassSyntax | EnumSyntax | undefined;
}

interface Reading extends Head {
  words: string[] | undefined;
  isConst: boolean;
  isVolatile: boolean;
}

/**
 * A `type` has no storage class and defines nothing (in `%typemap(in) enum E { ... }` the braces are code).
 * A `member` differs from a `declaration` in that `T(x);` is a constructor.
 */
export type HeadPlace = 'type' | 'declaration' | 'member';

export function namedType(name: QualifiedName, keyword?: NamedTypeSyntax['keyword']): NamedTypeSyntax {
  return { kind: 'named', name, keyword, isConst: false, isVolatile: false };
}

const TYPE_KEYWORDS: ReadonlySet<string> = new Set(['const', 'volatile', 'struct', 'union', 'class', 'enum', 'typename', '::']);

export function atTypeStart(cursor: Cursor): boolean {
  return atIdentifier(cursor) || BUILTIN_WORDS.has(cursor.text) || TYPE_KEYWORDS.has(cursor.text);
}

export function parseTypeSpecifiers(cursor: Cursor): TypeSyntax {
  const { type } = parseHead(cursor, 'type');
  if (!type) throw expected(cursor, 'a type');
  return type;
}

export function parseHead(cursor: Cursor, place: HeadPlace): Head {
  const first = cursor.token;
  const head: Reading = {
    specifiers: NO_SPECIFIERS,
    type: undefined,
    definition: undefined,
    words: undefined,
    isConst: false,
    isVolatile: false,
  };
  do skipDecorations(cursor);
  while ((cursor.atKind('identifier') || cursor.at('::')) && readSpecifier(cursor, head, place));
  const { words, type, isConst, isVolatile } = head;
  if (words) {
    const name = canonicalBuiltin(words);
    if (name === undefined) throw new ParseFailure(first, `'${words.join(' ')}' is not a type`);
    head.type = builtinType(name, isConst, isVolatile);
  } else if (type && (isConst || isVolatile) && 'isConst' in type) head.type = { ...type, isConst, isVolatile };
  return head;
}

function readSpecifier(cursor: Cursor, head: Reading, place: HeadPlace): boolean {
  const { text } = cursor;
  if (isBuiltinWord(cursor, head)) (head.words ??= []).push(text);
  else if (CONST_WORDS.has(text)) head.isConst = true;
  else if (VOLATILE_WORDS.has(text)) head.isVolatile = true;
  else if (place !== 'type' && readFlag(cursor, head)) return true;
  else if (text === 'auto') {
    // Before a type it is C's storage class; after a name, that name was a concept.
    if (!BUILTIN_WORDS.has(cursor.peek())) head.type = { kind: 'auto', isConst: false, isVolatile: false };
  } else if (text !== 'register' && (text !== '_Atomic' || cursor.peek() === '(')) {
    return !head.type && !head.words && readType(cursor, head, place);
  }
  cursor.advance();
  return true;
}

function isBuiltinWord(cursor: Cursor, { type, words }: Reading): boolean {
  const { text } = cursor;
  if (type) return false;
  if (BUILTIN_WORDS.has(text)) return (text !== 'bool' && text !== '_Bool') || !words;
  if (text.startsWith('_Float')) return words ? words.join() === '_Complex' : cursor.peek() === '_Complex';
  if (text !== 'complex') return false;
  // <complex.h> makes it a keyword, but that header is seldom read.
  if (!words) return ['float', 'double', 'long'].includes(cursor.peek());
  return (words.includes('float') || words.includes('double')) && (cursor.peekIsIdentifier() || cursor.peek() === '*');
}

function readFlag(cursor: Cursor, head: Reading): boolean {
  const flag = (cursor.cplusplus ? CPLUSPLUS_FLAGS : C_FLAGS).get(cursor.text);
  if (flag === undefined) return false;
  cursor.advance();
  if (flag === 'isExplicit' && cursor.at('(')) skipGroup(cursor);
  if (flag === 'isExtern' && cursor.atKind('string')) cursor.advance();
  if (flag === 'isConsteval') head.specifiers = { ...head.specifiers, isConstexpr: true };
  if (flag !== 'ignored') head.specifiers = { ...head.specifiers, [flag]: true };
  return true;
}

function readType(cursor: Cursor, head: Reading, place: HeadPlace): boolean {
  const { text } = cursor;
  if (text === 'struct' || text === 'union' || text === 'enum' || (text === 'class' && cursor.cplusplus)) {
    const mayDefine = place !== 'type';
    const read = text === 'enum' ? parseEnumSpecifier(cursor, mayDefine) : parseClassSpecifier(cursor, text, mayDefine);
    if (read.kind !== 'named') head.definition = read;
    head.type = read.kind === 'named' ? read : { kind: 'defined', isConst: false, isVolatile: false };
  } else if (text === '_Atomic') head.type = parseAtomic(cursor);
  else if (TYPEOF_WORDS.has(text) && cursor.peek() === '(') head.type = parseTypeof(cursor);
  else {
    if (cursor.cplusplus) cursor.accept('typename');
    if (!atIdentifier(cursor) && !cursor.at('::')) return false;
    const start = cursor.position;
    const name = parseName(cursor);
    if (isOperatorOrDestructor(name.last) || (place !== 'type' && isConstructorName(cursor, head, name, place))) {
      cursor.rewind(start);
      return false;
    }
    head.type = namedType(name);
  }
  return true;
}

function parseAtomic(cursor: Cursor): TypeSyntax {
  cursor.moveTo(cursor.index + 2);
  cursor.descend();
  const type = parseType(cursor);
  cursor.ascend();
  expect(cursor, ')');
  return type;
}

function parseTypeof(cursor: Cursor): TypeSyntax {
  const start = cursor.position;
  const keyword = cursor.advance().text;
  const expression = parseBracketed(cursor);
  if (!expression) throw expected(cursor, `an expression in ${keyword}()`);
  if (expression.length === 1 && expression[0]?.text === 'auto') return { kind: 'auto', isConst: false, isVolatile: false };
  if (keyword !== 'decltype' || !cursor.at('::')) return { kind: 'decltype', expression, isConst: false, isVolatile: false };
  cursor.rewind(start);
  return namedType(parseName(cursor));
}

/** With the cursor after a name: tells `T(int)` from `T (*f)(int)`, `T (f)(int)` and `T (x);`. */
function isConstructorName(cursor: Cursor, head: Reading, name: QualifiedName, place: HeadPlace): boolean {
  if (!cursor.at('(') || head.specifiers.isTypedef) return false;
  const next = cursor.peek();
  if (next === '*' || next === '&' || next === '&&' || next === '(' || isMemberPointerAt(cursor, cursor.index + 1)) return false;
  if (next !== '[' && atDecoration(cursor, 1)) return false;
  if (name.scope.at(-1)?.name === name.last.name) return true;
  let length = 1;
  while (cursor.peekIsIdentifier(length) && cursor.peek(length + 1) === '::') length += 2;
  if (cursor.peek(length) === 'operator' && cursor.cplusplus) return false;
  if (!cursor.peekIsIdentifier(length) || BUILTIN_WORDS.has(next)) return true;
  // Outside a class, `NAME(x);` is far likelier to call a macro than to declare x, while nobody writes a macro call as `T (x);`.
  const isCall = place === 'member' || cursor.token.space === '';
  if (cursor.peek(length + 1) !== ')') return isCall || (cursor.peek(length + 1) !== '(' && cursor.peek(length + 1) !== '[');
  const after = cursor.peek(length + 2);
  if (after === '(' || (after === '[' && cursor.peek(length + 3) !== '[')) return false;
  return isCall || (after !== ';' && after !== '=' && after !== ',');
}
