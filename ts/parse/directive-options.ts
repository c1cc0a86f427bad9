import { isCloser, isOpener } from './brackets.js';
import { unquote } from './code-blocks.js';
import type { Cursor } from './cursor.js';
import { parseType } from './declarators.js';
import { parseGroup } from './expressions.js';
import { expect, expected } from './failures.js';
import { spellTokens } from './names.js';
import type { AttributeSyntax, FragmentNameSyntax, TypeSyntax } from './syntax.js';

/** One item in a directive's parentheses: `name`, `name=value` or `name="value"{type}`. */
export interface Option {
  readonly name: string;
  readonly value: string | undefined;
  readonly type: TypeSyntax | undefined;
}

/** The parentheses of a directive, which hold at least one item. */
export function parseOptions(cursor: Cursor, what: string): [Option, ...Option[]] {
  expect(cursor, '(', `before ${what}`);
  const options: [Option, ...Option[]] = [parseOption(cursor, what)];
  while (cursor.accept(',') && !cursor.at(')')) options.push(parseOption(cursor, 'an attribute'));
  if (!cursor.accept(')')) throw expected(cursor, "',' or ')'");
  return options;
}

/** `(word)` or `()`, if it is there. */
export function parseOptionalWord(cursor: Cursor, what: string): string | undefined {
  if (!cursor.accept('(')) return undefined;
  const word = cursor.at(')') ? '' : parseWord(cursor, what);
  expect(cursor, ')', `after ${what}`);
  return word;
}

function parseOption(cursor: Cursor, what: string): Option {
  const name = parseWord(cursor, what);
  const value = cursor.accept('=') ? parseWord(cursor, `a value for '${name}'`) : undefined;
  if (!cursor.accept('{')) return { name, value, type: undefined };
  const type = parseType(cursor);
  expect(cursor, '}', "after the fragment's type");
  return { name, value, type };
}

/** Strings, names and numbers, run together: macros build `notmatch$name` from pieces. */
function parseWord(cursor: Cursor, what: string): string {
  const start = cursor.index;
  let word = '';
  while (!endsWord(cursor)) {
    if (isOpener(cursor.text)) word += spellTokens(parseGroup(cursor));
    else word += cursor.atKind('string') ? unquote(cursor.advance()) : cursor.advance().text;
  }
  if (cursor.index === start) throw expected(cursor, what);
  return word;
}

function endsWord(cursor: Cursor): boolean {
  const { text } = cursor;
  return text === '' || text === ',' || text === '=' || text === ';' || text === '{' || isCloser(text);
}

export function attributesOf(options: readonly Option[]): AttributeSyntax[] {
  return options.map(({ name, value }) => ({ name, value: value ?? '1' }));
}

export function fragmentsOf(options: readonly Option[]): FragmentNameSyntax[] {
  return options
    .filter(({ name }) => name === 'fragment')
    .flatMap(({ value = '', type }) => value.split(',').map((name) => ({ name: name.trim(), type })))
    .filter(({ name }) => name !== '');
}

/** Older directives name the language that they are for. */
export function isPerl(language: string): boolean {
  return language === 'perl5' || language === 'perl';
}
