import { ParseFailure } from './cursor.js';
import type { Expression } from './syntax.js';

const MALFORMED: readonly (readonly [RegExp, string])[] = [
  [/^0[bB][01']*[2-9]/, 'has a digit that is not binary'],
  [/^0[\d']*[89][\d']*[uUlL]*$/, 'has a digit that is not octal'],
  [/^[\d.]+[eE][+-]?$/, 'has an exponent with no digits'],
  [/^\w*''$/, 'is an empty character constant'],
];

export function checkLiterals(tokens: Expression): void {
  for (const token of tokens) {
    if (token.kind !== 'number' && token.kind !== 'character') continue;
    const fault = MALFORMED.find(([pattern]) => pattern.test(token.text));
    if (fault) throw new ParseFailure(token, `${token.text} ${fault[1]}`, undefined, true);
  }
}
