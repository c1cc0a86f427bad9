import type { Diagnostics } from '../source/diagnostics.js';
import type { Location } from '../source/location.js';
import {
  backslash,
  endOfLine,
  endOfNumber,
  endOfQuoted,
  endOfRawString,
  isDigit,
  isLetter,
  isWordCharacter,
  newline,
  punctuatorAt,
  skipComment,
  skipSplice,
} from './characters.js';
import { Slices } from './slices.js';
import type { PlainToken, Token, TokenKind } from './token.js';

/** Where the text from `start` on came from. Text that a macro put together has many origins. */
export interface Origin {
  readonly start: number;
  readonly location: Location;
  /** Whether the text is a copy of the source there, so that offsets advance with it. */
  readonly isCopy: boolean;
}

const literalPrefix = /^(?:u8|[uUL])?R?$/;

/** Reads one token at a time, so that the preprocessor can change the rules for directives and skipped text. */
export class Lexer {
  position = 0;
  /** Whether the token last read was the first of its line. */
  startsLine = true;
  private tokenStart = -1;
  private sawNewline = false;
  private hasVerbatimEnd = true;
  private hasCommentEnd = true;
  private originIndex = 0;
  private nextOriginStart: number;
  private origin: Origin;
  private readonly slices: Slices;

  /** Without `diagnostics`, the text need not be C: a quote or comment that is never closed is a punctuator. */
  constructor(
    readonly text: string,
    private readonly origins: readonly [Origin, ...Origin[]],
    private readonly diagnostics: Diagnostics | undefined,
  ) {
    this.slices = new Slices(text);
    this.origin = origins[0];
    this.nextOriginStart = origins[1]?.start ?? text.length + 1;
  }

  /** The next token. At the end there is none, and `rest()` is the space that remains. */
  next(strict = true): PlainToken | undefined {
    const start = this.skipSpace(false);
    if (start >= this.text.length) return undefined;
    this.startsLine = this.sawNewline || this.tokenStart < 0;
    return this.scan(start, strict && this.diagnostics !== undefined);
  }

  /** The next token of a directive's line. */
  nextOnLine(): PlainToken | undefined {
    const start = this.skipSpace(true);
    if (start >= this.text.length || this.sawNewline) return undefined;
    this.startsLine = false;
    return this.scan(start, false);
  }

  /** The first character of the next token, or '' at the end. */
  peekCharacter(): string {
    return this.text.charAt(this.skipSpace(false));
  }

  /** Whether a token follows with no space before it. */
  get touchesNext(): boolean {
    return this.position < this.text.length && this.skipSpace(false) === this.position;
  }

  rest(): string {
    return this.text.slice(this.position);
  }

  /** A lexer for the inside of `block`, if that is the token last read. */
  inside(block: PlainToken): Lexer | undefined {
    const start = this.tokenStart + 2;
    if (!this.text.startsWith('%{', this.tokenStart) || !this.text.endsWith('%}', this.position)) return undefined;
    const location = { file: block.file, offset: block.offset + (this.origin.isCopy ? 2 : 0), expansion: block.expansion };
    const later = this.origins.slice(this.originIndex + 1).map((origin) => ({ ...origin, start: origin.start - start }));
    return new Lexer(this.text.slice(start, this.position - 2), [{ ...this.origin, start: 0, location }, ...later], this.diagnostics);
  }

  /** The place of `index`, which must not lie before the token last read. */
  locate(index: number): Location {
    return this.token('punctuator', '', '', index);
  }

  private skipSpace(stopAtNewline: boolean): number {
    const { text } = this;
    let at = this.position;
    this.sawNewline = false;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= 32) {
        if (code === newline) {
          this.sawNewline = true;
          if (stopAtNewline) break;
        }
        at++;
        continue;
      }
      const after = code === 47 ? this.afterComment(at) : code === backslash ? skipSplice(text, at) : at;
      if (after === at) break;
      at = after;
    }
    return at;
  }

  private afterComment(at: number): number {
    const after = this.hasCommentEnd || this.text[at + 1] !== '*' ? skipComment(this.text, at) : -1;
    if (after >= 0) return after;
    if (this.hasCommentEnd) this.diagnostics?.error(this.locate(at), 'Unterminated comment');
    this.hasCommentEnd = false;
    return this.diagnostics ? this.text.length : at;
  }

  private scan(start: number, strict: boolean): PlainToken {
    const { text } = this;
    const code = text.charCodeAt(start);
    if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(start + 1)))) return this.slice('number', start, endOfNumber(text, start));
    if (isWordCharacter(code)) return this.word(start, strict);
    const special = code === 34 || code === 39 ? this.quoted(start, start, strict) : code === 37 ? this.percent(start, strict) : undefined;
    if (special) return special;
    const punctuator = punctuatorAt(text, start);
    return this.take('punctuator', punctuator, start, start + punctuator.length);
  }

  private word(start: number, strict: boolean): PlainToken {
    const { text } = this;
    let end = start + 1;
    if (text[start] === '$' && (text[end] === '*' || text[end] === '&') && isWordCharacter(text.charCodeAt(end + 1))) end++;
    while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
    const after = end < text.length ? text.charCodeAt(end) : 0;
    if (after === backslash) return this.splicedWord(start, end);
    const hasPrefix = (after === 34 || after === 39) && literalPrefix.test(text.slice(start, end));
    return (hasPrefix ? this.quoted(start, end, strict) : undefined) ?? this.slice('identifier', start, end);
  }

  private splicedWord(start: number, firstEnd: number): PlainToken {
    const { text } = this;
    let end = firstEnd;
    while (text.startsWith('\\\n', end) && isWordCharacter(text.charCodeAt(end + 2))) {
      for (end += 2; isWordCharacter(text.charCodeAt(end));) end++;
    }
    return this.take('identifier', text.slice(start, end).replaceAll('\\\n', ''), start, end);
  }

  private quoted(start: number, quote: number, strict: boolean): PlainToken | undefined {
    const { text } = this;
    const isString = text[quote] === '"';
    const rawEnd = isString && quote > start && text[quote - 1] === 'R' ? endOfRawString(text, quote) : -1;
    if (rawEnd >= 0) return this.slice('string', start, rawEnd);
    if (strict && isString && quote > start && text[quote - 1] === 'R' && /^\w{0,16}\(/.test(text.slice(quote + 1, quote + 18))) {
      this.diagnostics?.error(this.locate(start), 'Unterminated raw string');
      return this.take('string', '""', start, text.length);
    }
    // Typemap code in quotes runs over several lines.
    const end = endOfQuoted(text, quote, isString && strict);
    if (end >= 0) return this.take(isString ? 'string' : 'character', text.slice(start, end).replaceAll('\\\n', ''), start, end);
    if (!strict || !isString) return undefined;
    this.diagnostics?.error(this.locate(quote), 'Unterminated string constant');
    return this.take('string', '""', start, text.length);
  }

  private percent(start: number, strict: boolean): PlainToken | undefined {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second === 123) return this.verbatim(start, strict);
    if (second === 35) {
      const end = endOfLine(text, start);
      return this.take('passed-line', text.slice(start + 1, end), start, end);
    }
    let end = second === 36 ? start + 2 : start + 1;
    // In `a%b` it can only be the operator.
    if (!isLetter(text.charCodeAt(end)) || isWordCharacter(text.charCodeAt(start - 1))) return undefined;
    while (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end))) end++;
    return this.slice('directive', start, end);
  }

  private verbatim(start: number, strict: boolean): PlainToken | undefined {
    const close = this.hasVerbatimEnd ? this.text.indexOf('%}', start + 2) : -1;
    if (close >= 0) return this.take('verbatim', this.text.slice(start + 2, close), start, close + 2);
    this.hasVerbatimEnd = false;
    if (!strict) return undefined;
    this.diagnostics?.error(this.locate(start), 'Unterminated %{ ... %} block');
    return this.take('verbatim', '', start, this.text.length);
  }

  private slice(kind: TokenKind, start: number, end: number): PlainToken {
    return this.take(kind, this.slices.of(start, end), start, end);
  }

  private take(kind: TokenKind, text: string, start: number, end: number): PlainToken {
    const space = start === this.position ? '' : this.slices.of(this.position, start);
    this.tokenStart = start;
    this.position = end;
    return this.token(kind, text, space, start);
  }

  private token(kind: TokenKind, text: string, space: string, start: number): PlainToken {
    while (start >= this.nextOriginStart) {
      this.origin = this.origins[++this.originIndex] ?? this.origin;
      this.nextOriginStart = this.origins[this.originIndex + 1]?.start ?? Infinity;
    }
    const { origin } = this;
    const { file, offset, expansion } = origin.location;
    return { kind, text, space, file, offset: origin.isCopy ? offset + start - origin.start : offset, expansion };
  }
}

/** A lexer whose tokens all have the one location. */
export function lexerAt(text: string, location: Location): Lexer {
  return new Lexer(text, [{ start: 0, location, isCopy: false }], undefined);
}

export function remainingTokens(lexer: Lexer): PlainToken[] {
  const tokens: PlainToken[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) tokens.push(token);
  return tokens;
}

/** The tokens of a piece of code, with no macro expanded, all at `location` and followed by an `end` token. */
export function tokenize(text: string, location: Location): Token[] {
  const lexer = lexerAt(text, location);
  const tokens: Token[] = remainingTokens(lexer);
  tokens.push({ kind: 'end', text: '', space: lexer.rest(), file: location.file, offset: location.offset, expansion: location.expansion });
  return tokens;
}
