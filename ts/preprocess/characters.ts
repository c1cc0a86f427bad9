/** The lexer's view of single characters, and of the stretches of text that it steps over. */

export const newline = 10;
export const backslash = 92;
const slash = 47;
const star = 42;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

/** Letters, digits, `$` and the bytes of non-ASCII characters. */
export function isWordCharacter(code: number): boolean {
  if (code >= 97) return code <= 122 || code >= 128;
  return code >= 65 ? code <= 90 || code === 95 : code >= 48 ? code <= 57 : code === 36;
}

/** The index after the backslash and line break at `at`, or `at` if there is none. Blanks may stand between the two. */
export function skipSplice(text: string, at: number): number {
  if (text.charCodeAt(at) !== backslash) return at;
  let next = at + 1;
  while (text.charCodeAt(next) === 32 || text.charCodeAt(next) === 9) next++;
  return text.charCodeAt(next) === newline ? next + 1 : at;
}

/** The index of the line break that ends the line, with continued lines taken as one. */
export function endOfLine(text: string, from: number): number {
  for (let at = text.indexOf('\n', from); at >= 0; at = text.indexOf('\n', at + 1)) {
    // After a non-ASCII byte, a backslash is the second half of a Shift-JIS character.
    if (text.charCodeAt(at - 1) !== backslash || text.charCodeAt(at - 2) >= 128) return at;
  }
  return text.length;
}

/** The index after the comment at `at`: `at` if there is none, and -1 if it never ends. */
export function skipComment(text: string, at: number): number {
  const second = text.charCodeAt(at + 1);
  if (second === slash) return endOfLine(text, at);
  if (second !== star) return at;
  const close = text.indexOf('*/', at + 2);
  return close < 0 ? -1 : close + 2;
}

export function endOfNumber(text: string, from: number): number {
  for (let at = from + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code) || isLetter(code) || code === 46) continue;
    const before = text.charCodeAt(at - 1) | 32;
    if ((code === 43 || code === 45) && (before === 101 || before === 112)) continue;
    const after = text.charCodeAt(at + 1);
    if (code !== 39 || !(isDigit(after) || isLetter(after))) return at;
  }
}

/** The index after the quote that closes the one at `from`, or -1. */
export function endOfQuoted(text: string, from: number, spansLines: boolean): number {
  const quote = text.charCodeAt(from);
  for (let at = from + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === backslash) at++;
    else if (code === newline && !spansLines) break;
  }
  return -1;
}

/** The index after the raw string whose opening quote is at `from`, or -1. */
export function endOfRawString(text: string, from: number): number {
  const delimiter = /^[^\s()\\"]{0,16}(?=\()/.exec(text.slice(from + 1, from + 18))?.[0];
  const close = delimiter === undefined ? -1 : text.indexOf(`)${delimiter}"`, from);
  return close < 0 ? -1 : close + (delimiter ?? '').length + 2;
}

const longPunctuators: ReadonlyMap<string, readonly string[]> = new Map([
  ['<', ['<<=', '<=>', '<<', '<=']],
  ['>', ['>>=', '>>', '>=']],
  ['-', ['->*', '->', '--', '-=']],
  ['.', ['...', '.*']],
  [':', ['::']],
  ['+', ['++', '+=']],
  ['&', ['&&', '&=']],
  ['|', ['||', '|=']],
  ['#', ['##']],
  ['*', ['*=']],
  ['/', ['/=']],
  ['%', ['%=']],
  ['^', ['^=']],
  ['=', ['==']],
  ['!', ['!=']],
]);

export function punctuatorAt(text: string, at: number): string {
  const first = text.charAt(at);
  const second = text.charCodeAt(at + 1);
  if (second <= 32 || isWordCharacter(second)) return first;
  const candidates = longPunctuators.get(first);
  if (candidates) for (const candidate of candidates) if (text.startsWith(candidate, at)) return candidate;
  return first;
}
