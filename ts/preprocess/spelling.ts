import type { Location } from '../source/location.js';
import { isWordCharacter, punctuatorAt } from './characters.js';
import type { PlainToken, TokenKind } from './token.js';

export function makeToken(kind: TokenKind, text: string, space: string, at: Location): PlainToken {
  return { kind, text, space, file: at.file, offset: at.offset, expansion: at.expansion };
}

export function withSpace(token: PlainToken, space: string): PlainToken {
  return token.space === space ? token : makeToken(token.kind, token.text, space, token);
}

export function isPunctuator(token: PlainToken | undefined, text: string): boolean {
  return token?.text === text && token.kind === 'punctuator';
}

/** Whether two tokens with no space between them would be read back as something else. */
export function wouldMerge(left: string, right: string): boolean {
  if (isWordCharacter(left.charCodeAt(left.length - 1))) return isWordCharacter(right.charCodeAt(0));
  const joined = left + right;
  return left.length <= 2 && (punctuatorAt(joined, 0).length > left.length || joined.startsWith('/*') || joined.startsWith('//'));
}

/** The token as it would be written in an interface file. */
export function spell(token: PlainToken): string {
  return token.kind === 'verbatim' ? `%{${token.text}%}` : token.kind === 'passed-line' ? `%${token.text}\n` : token.text;
}

/** On one line, with single spaces. */
export function spellLine(tokens: readonly PlainToken[]): string {
  return tokens.map((token, index) => (index > 0 && token.space !== '' ? ' ' : '') + spell(token)).join('');
}

/** Without comments but with its line breaks, so that it is read back as the same tokens. */
export function spellLines(tokens: readonly PlainToken[]): string {
  let text = '';
  let previous: string | undefined;
  for (const token of tokens) {
    const { space } = token;
    if (previous !== undefined) {
      if (space === '') text += wouldMerge(previous, token.text) ? ' ' : '';
      else text += /[/\\]/.test(space) ? ' ' : space;
    }
    previous = spell(token);
    text += previous;
  }
  return text;
}

export function quote(text: string): string {
  return `"${text.replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;
}

/** `#x` */
export function stringize(tokens: readonly PlainToken[]): string {
  const pieces = tokens.map((token, index) => {
    const text = token.kind === 'string' || token.kind === 'character' ? quote(token.text).slice(1, -1) : spell(token);
    return index > 0 && token.space !== '' ? ` ${text}` : text;
  });
  return `"${pieces.join('').replaceAll('\n', '\\n')}"`;
}

const mangledCharacters: Readonly<Record<string, string>> = {
  ' ': 'S',
  '<': 'l',
  '>': 'g',
  ',': 'c',
  '*': 'm',
  '&': 'A',
  '(': 'p',
  ')': 'P',
  '[': 'b',
  ']': 'B',
  '.': 'f',
  '+': 'a',
  '-': 's',
  '=': 'e',
  '!': 'N',
  '~': 'n',
  '%': 'M',
  '|': 'o',
  '^': 'x',
  '?': 'q',
  '/': 'd',
};

/** `#@x`: any text as an identifier. Interface files spell out such names, so they are SWIG's. */
export function mangle(tokens: readonly PlainToken[]): string {
  return spellLine(tokens)
    .replace(/(?<!\w) | (?!\w)/g, '')
    .replaceAll('::', '_')
    .replace(/\W/g, (character) => `_S${mangledCharacters[character] ?? character.charCodeAt(0).toString(16).toUpperCase()}_`);
}
