import { IGNORE, type NameRules } from './renames.js';
import { ANY_SCOPE, ANYWHERE } from './target-index.js';

const BINARY_OPERATORS = new Map([
  ['+', 'add'],
  ['-', 'sub'],
  ['*', 'mul'],
  ['/', 'div'],
  ['%', 'mod'],
  ['<<', 'lshift'],
  ['>>', 'rshift'],
  ['&', 'and'],
  ['|', 'or'],
  ['^', 'xor'],
  ['<', 'lt'],
  ['<=', 'le'],
  ['>', 'gt'],
  ['>=', 'ge'],
  ['==', 'eq'],
  ['!=', 'ne'],
]);

const OTHER_OPERATORS = new Map([
  ['~', 'invert'],
  ['!', 'not'],
  ['+=', 'iadd'],
  ['-=', 'isub'],
  ['++', 'plusplus'],
  ['--', 'minmin'],
  ['()', 'call'],
  ['->', 'deref'],
]);

/** These have another name when they take no parameter. */
const UNARY_OPERATORS = new Map([
  ['-', 'neg'],
  ['*', 'ref'],
]);

/** With the number of the warning that each draws. */
const UNWRAPPED_OPERATORS = new Map([
  ['new', 350],
  ['delete', 351],
  ['=', 362],
  ['*=', 367],
  ['/=', 368],
  ['%=', 369],
  ['^=', 370],
  ['&=', 371],
  ['|=', 372],
  ['<<=', 375],
  ['>>=', 376],
  ['&&', 381],
  ['||', 382],
  ['->*', 386],
  ['[]', 389],
  ['new[]', 394],
  ['delete[]', 395],
]);

const KEYWORDS =
  'bless caller dbmclose dbmopen die dump eval exit last local my next no package redo ref require sub tie tied untie use wantarray';

/** The Perl name of a binary operator, such as "__add__" for "operator +". */
export function binaryOperatorName(name: string): string | undefined {
  const word = name.startsWith('operator ') ? BINARY_OPERATORS.get(name.slice('operator '.length)) : undefined;
  return word && `__${word}__`;
}

/** Perl cannot overload `&&` and `||`, so they take the names of `&` and `|` in a class that lacks those. */
export const LOGICAL_OPERATORS: ReadonlyMap<string, string> = new Map([
  ['operator &&', 'operator &'],
  ['operator ||', 'operator |'],
]);

/** Operators get their names from ordinary rules, so the user's own override them by the ordinary precedence. */
export function addOperatorNames(renames: NameRules): void {
  const add = (symbol: string, scope: string, signatures: string[], value: string): void =>
    renames.addBuiltIn({ name: `operator ${symbol}`, scope, signatures }, value);
  for (const [symbol, word] of [...BINARY_OPERATORS, ...OTHER_OPERATORS]) add(symbol, ANY_SCOPE, [''], `__${word}__`);
  for (const [symbol, word] of UNARY_OPERATORS) add(symbol, ANY_SCOPE, ['()', '() const'], `__${word}__`);
  for (const [symbol, code] of UNWRAPPED_OPERATORS) {
    const label = symbol.startsWith('new') || symbol.startsWith('delete') ? `operator ${symbol}` : `operator${symbol}`;
    add(symbol, ANYWHERE, [''], `${IGNORE}:${code}:${label} ignored${symbol === '[]' ? ' (consider using %extend)' : ''}`);
  }
}

export function addKeywordWarnings(warnings: NameRules): void {
  for (const name of KEYWORDS.split(' '))
    warnings.addBuiltIn({ name, scope: ANYWHERE, signatures: [''] }, `314:'${name}' is a perl keyword`);
}
