import { skipComment } from './characters.js';
import type { TextMacro } from './macro.js';

export type Conversion = 'expanded' | 'written' | 'after-comma' | 'stringized' | 'backquoted' | 'unquoted' | 'mangled' | 'mangled-string';

export type TextPiece =
  | { readonly kind: 'text'; readonly text: string; readonly offset: number }
  | { readonly kind: 'argument'; readonly index: number; readonly conversion: Conversion }
  /** __VA_OPT__( ) */
  | { readonly kind: 'optional'; readonly pieces: readonly TextPiece[] };

const operators: ReadonlyMap<string, Conversion> = new Map([
  ['#', 'stringized'],
  ['#@', 'mangled'],
  ['##@', 'mangled-string'],
]);

/** Cuts the body of a %define at its parameters and pastes, once, so that each call only joins strings. */
export function compileTemplate(macro: TextMacro): TextPiece[] {
  return new TemplateCompiler(macro, 0, macro.body).compile();
}

class TemplateCompiler {
  private readonly pieces: TextPiece[] = [];
  private readonly parameters: readonly string[];
  private readonly landmarks: RegExp;
  /** The start of the text that is not yet in a piece. */
  private copied = 0;
  private pasteEnd = -1;
  private inString = false;
  private commentEnd = 0;

  constructor(
    private readonly macro: TextMacro,
    private readonly offset: number,
    private readonly body: string,
  ) {
    this.parameters = macro.parameters ?? [];
    this.landmarks = /\w+|##?@?|\\[\\"]|'\\?"'|\/[/*]|%}|["`]/g;
  }

  compile(): TextPiece[] {
    const { body, landmarks } = this;
    if (this.parameters.length > 0 || body.includes('##')) {
      for (let match = landmarks.exec(body); match; match = landmarks.exec(body)) this.visit(match[0], match.index);
    }
    this.copyTo(body.length, body.length);
    return this.pieces;
  }

  private visit(text: string, start: number): void {
    const index = this.parameters.indexOf(text);
    const inCode = !this.inString && start >= this.commentEnd;
    if (index >= 0) this.parameter(index, start, start + text.length);
    else if (text === '"') this.inString = start >= this.commentEnd && !this.inString;
    else if (text === '%}') this.leaveBlock();
    else if (text === '`') this.backquote(start);
    else if (!inCode) return;
    else if (text === '//' || text === '/*') this.commentEnd = skipComment(this.body, start);
    else if (text === '##') this.paste(start);
    else if (text.startsWith('#')) this.operator(text, start);
    else if (text === '__VA_OPT__' && this.macro.isVariadic) this.optional(start, start + text.length);
  }

  /** A block may be Perl, whose quotes and slashes need not pair up as they do in C. */
  private leaveBlock(): void {
    this.inString = false;
    this.commentEnd = 0;
  }

  private parameter(index: number, start: number, end: number): void {
    if (this.inString && this.body[start - 1] === '\\' && this.body[start - 2] !== '\\') return;
    const isPasted = start === this.pasteEnd || (!this.inString && this.body.startsWith('##', this.skipBlanks(end)));
    this.argument(index, isPasted ? 'written' : 'expanded', start, end);
  }

  private backquote(start: number): void {
    const name = this.wordAt(start + 1);
    const index = this.parameters.indexOf(name);
    const close = start + 1 + name.length;
    if (index >= 0 && this.body[close] === '`') this.argument(index, this.inString ? 'unquoted' : 'backquoted', start, close + 1);
  }

  private operator(text: string, start: number): void {
    const end = start + text.length;
    // "# name" at the start of a line is a directive or a Perl comment.
    const nameStart = this.startsLine(start) ? end : this.skipBlanks(end);
    const name = this.wordAt(nameStart);
    const index = this.parameters.indexOf(name);
    const conversion = operators.get(text);
    if (index < 0 || !conversion || this.body.slice(end, nameStart).includes('\n')) return;
    this.argument(index, conversion, start, nameStart + name.length);
  }

  private paste(start: number): void {
    const { body } = this;
    const end = this.skipBlanks(start + 2);
    const name = this.wordAt(end);
    let left = start;
    while (left > this.copied && ' \t\n'.includes(body.charAt(left - 1))) left -= body.startsWith('\\\n', left - 2) ? 2 : 1;
    const isPerlComment = body[start - 1] === '#' || (body[start + 2] === '#' && !/^[@\w]/.test(body.charAt(start + 3)));
    if (isPerlComment || (this.startsLine(start) && left > this.copied && !this.parameters.includes(name))) return;
    if (this.macro.isVariadic && name === this.parameters.at(-1) && left > this.copied && body[left - 1] === ',') {
      this.argument(this.parameters.length - 1, 'after-comma', left - 1, end + name.length);
      return;
    }
    this.copyTo(left, end);
    this.pasteEnd = end;
  }

  private optional(start: number, end: number): void {
    const open = this.skipBlanks(end);
    if (this.body[open] !== '(') return;
    let close = open;
    for (let depth = 0; close < this.body.length; close++) {
      if (this.body[close] === '(') depth++;
      else if (this.body[close] === ')' && --depth === 0) break;
    }
    this.copyTo(start, close + 1);
    const inside = new TemplateCompiler(this.macro, this.offset + open + 1, this.body.slice(open + 1, close));
    this.pieces.push({ kind: 'optional', pieces: inside.compile() });
  }

  private argument(index: number, conversion: Conversion, start: number, end: number): void {
    this.copyTo(start, end);
    this.pieces.push({ kind: 'argument', index, conversion });
  }

  /** Keeps the text up to `end` and goes on from `resume`. */
  private copyTo(end: number, resume: number): void {
    if (end > this.copied) this.pieces.push({ kind: 'text', text: this.body.slice(this.copied, end), offset: this.offset + this.copied });
    this.copied = resume;
    this.landmarks.lastIndex = resume;
  }

  private skipBlanks(from: number): number {
    let at = from;
    while (this.body.charCodeAt(at) <= 32 || this.body.startsWith('\\\n', at)) at++;
    return at;
  }

  private startsLine(index: number): boolean {
    let at = index - 1;
    while (this.body[at] === ' ' || this.body[at] === '\t') at--;
    return this.body[at] === '\n' && this.body[at - 1] !== '\\';
  }

  private wordAt(start: number): string {
    return /^\w*/.exec(this.body.slice(start, start + 256))?.[0] ?? '';
  }
}
