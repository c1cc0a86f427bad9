import { angleEnd } from './brackets.js';
import { type Cursor, trimmed } from './cursor.js';
import { parseConversionType } from './declarators.js';
import { parseBracketed, parseGroup } from './expressions.js';
import { expect, expected, expectIdentifier } from './failures.js';
import { ALTERNATIVE_TOKENS, atIdentifier } from './keywords.js';
import type { Expression, NameComponent, QualifiedName } from './syntax.js';
import { parseTemplateArguments } from './template-arguments.js';

const NO_SCOPE: readonly NameComponent[] = [];

const OPERATORS: ReadonlySet<string> = new Set(
  '+ - * / % ^ & | ~ ! = < > += -= *= /= %= ^= &= |= << >> <<= >>= == != <= >= <=> && || ++ -- , -> ->* co_await'.split(' '),
);

export function component(name: string): NameComponent {
  return { name, templateArguments: undefined, conversion: undefined };
}

export function simpleName(name: string): QualifiedName {
  return { isGlobal: false, scope: NO_SCOPE, last: component(name) };
}

export function atName(cursor: Cursor): boolean {
  return atIdentifier(cursor) || cursor.at('::') || cursor.at('~');
}

/** Stops before the `::*` of a member pointer. An interface file may name C++ operators even when it is read as C. */
export function parseName(cursor: Cursor, operators = cursor.cplusplus): QualifiedName {
  const isGlobal = cursor.accept('::');
  if (isGlobal) cursor.accept('template');
  let last = parseComponent(cursor, operators);
  if (!cursor.at('::')) return { isGlobal, scope: NO_SCOPE, last };
  const scope: NameComponent[] = [];
  while (cursor.at('::') && cursor.peek() !== '*') {
    cursor.advance();
    cursor.accept('template');
    cursor.checkNesting(scope.push(last));
    last = parseComponent(cursor, operators);
  }
  return { isGlobal, scope: trimmed(scope), last };
}

export function isOperatorOrDestructor({ name, conversion }: NameComponent): boolean {
  return conversion !== undefined || name.startsWith('~') || name.startsWith('operator ');
}

/** Whether `A::B<T>::*` starts at this index. */
export function isMemberPointerAt(cursor: Cursor, start: number): boolean {
  let index = cursor.textAt(start) === '::' ? start + 1 : start;
  while (cursor.tokenAt(index).kind === 'identifier') {
    if (cursor.textAt(index) === 'template') index++;
    index = cursor.textAt(index + 1) === '<' ? (angleEnd(cursor, index + 1)?.index ?? index) + 1 : index + 1;
    if (cursor.textAt(index) !== '::') return false;
    if (cursor.textAt(++index) === '*') return true;
  }
  return false;
}

/** Joins tokens with a space only where two words meet. */
export function spellTokens(tokens: Expression): string {
  return tokens.map(({ kind, text }, i) => (kind === 'identifier' && tokens[i - 1]?.kind === 'identifier' ? ` ${text}` : text)).join('');
}

function parseComponent(cursor: Cursor, operators: boolean): NameComponent {
  let name: string;
  if (cursor.accept('~') || (cursor.cplusplus && cursor.accept('compl'))) name = `~${expectIdentifier(cursor, "a class name after '~'")}`;
  else if (operators && cursor.accept('operator')) {
    const symbol = parseOperatorSymbol(cursor);
    if (symbol === undefined) return { name: 'operator', templateArguments: undefined, conversion: parseConversionType(cursor) };
    name = `operator ${symbol}`;
  } else if (cursor.at('decltype') && cursor.peek() === '(') return parseDecltypeComponent(cursor);
  else name = expectIdentifier(cursor, 'a name');
  if (name === '$typemap' && cursor.at('(')) name += spellTokens(parseGroup(cursor));
  return { name, templateArguments: cursor.at('<') ? parseTemplateArguments(cursor) : undefined, conversion: undefined };
}

function parseDecltypeComponent(cursor: Cursor): NameComponent {
  cursor.advance();
  const tokens = parseBracketed(cursor);
  if (!tokens) throw expected(cursor, 'an expression in decltype()');
  return { name: 'decltype', templateArguments: [{ kind: 'value', tokens, isPackExpansion: false }], conversion: undefined };
}

function parseOperatorSymbol(cursor: Cursor): string | undefined {
  const { text } = cursor;
  if (text === '(' || text === '[') {
    cursor.advance();
    return text + expect(cursor, text === '(' ? ')' : ']', "in the operator's name").text;
  }
  if (text === 'new' || text === 'delete') {
    cursor.advance();
    if (!cursor.at('[') || cursor.peek() !== ']') return text;
    cursor.moveTo(cursor.index + 2);
    return `${text}[]`;
  }
  if (cursor.atKind('string')) {
    cursor.advance();
    return text === '""' ? text + expectIdentifier(cursor, 'the suffix of a literal') : text;
  }
  const symbol = ALTERNATIVE_TOKENS.get(text) ?? text;
  if (!OPERATORS.has(symbol)) return undefined;
  cursor.advance();
  return symbol;
}
