import type { Context } from './context.js';
import type { Lexer } from './lexer.js';
import type { Macro } from './macro.js';
import { isPunctuator } from './spelling.js';
import type { PlainToken } from './token.js';

export interface OpenConditional {
  readonly openedAt: PlainToken;
  hasElse: boolean;
}

/** A file, or the text of a %define call. Conditionals must close in the text that opened them. */
export interface TextFrame {
  readonly lexer: Lexer;
  readonly macro: Macro | undefined;
  readonly conditionals: OpenConditional[];
}

interface TokenFrame {
  readonly lexer: undefined;
  readonly macro: Macro | undefined;
  readonly tokens: readonly PlainToken[];
  index: number;
}

/** Carries out the directive that starts at `hash`, and returns the comments that should outlive it. */
export type DirectiveHandler = (hash: PlainToken, frame: TextFrame) => string;

/** Unexpanded tokens from some input and from the macro expansions stacked on it, with `#` lines carried out on the way. */
export class TokenStream {
  /** Space left over from what has vanished, such as a macro's name. It goes before the next token. */
  carry = '';
  /** How many of the open expansions are within an expansion of the same macro. */
  recursions = 0;
  private readonly isRecursion: boolean[] = [];
  private top: TextFrame | TokenFrame;
  private readonly below: (TextFrame | TokenFrame)[] = [];

  /** Without `onDirective`, a `#` line is just tokens. `active` holds the macros whose expansions are being read. */
  constructor(
    input: Lexer | readonly PlainToken[],
    readonly active: Set<Macro>,
    readonly onDirective: DirectiveHandler | undefined,
    private readonly context: Context,
  ) {
    this.top = frameOf(input, undefined);
  }

  /** The lexer that the last token came from, if it came from one. */
  get lexer(): Lexer | undefined {
    return this.top.lexer;
  }

  get inMacro(): boolean {
    return this.below.length > 0;
  }

  push(input: Lexer | readonly PlainToken[], macro: Macro | undefined): void {
    this.below.push(this.top);
    this.top = frameOf(input, macro);
    const isRecursion = macro !== undefined && this.active.has(macro);
    this.isRecursion.push(isRecursion);
    if (isRecursion) this.recursions++;
    else if (macro) this.active.add(macro);
  }

  next(): PlainToken | undefined {
    for (;;) {
      const frame = this.top;
      const token = frame.lexer ? frame.lexer.next() : frame.tokens[frame.index++];
      if (!token) {
        if (!this.pop()) return undefined;
      } else if (token.text === '#' && frame.lexer?.startsLine && this.onDirective && token.kind === 'punctuator') {
        this.carry += this.onDirective(token, frame);
      } else {
        if (frame.lexer && frame.macro) this.context.spend(1, token);
        return this.carry === '' ? token : this.afterCarry(token);
      }
    }
  }

  /** The next token if it touches the last one, as the parts of a file name do. */
  nextTouching(): PlainToken | undefined {
    const frame = this.top;
    return (frame.lexer ? frame.lexer.touchesNext : frame.tokens[frame.index]?.space === '') ? this.next() : undefined;
  }

  /** Whether the next token is `(`. Expansions that have run out are closed on the way. */
  atParenthesis(): boolean {
    for (;;) {
      const frame = this.top;
      if (frame.lexer) {
        const character = frame.lexer.peekCharacter();
        if (character !== '') return character === '(';
      } else if (frame.index < frame.tokens.length) return isPunctuator(frame.tokens[frame.index], '(');
      if (this.below.length === 0 || !this.pop()) return false;
    }
  }

  private pop(): boolean {
    const frame = this.top;
    if (frame.lexer) {
      for (const { openedAt } of frame.conditionals.splice(0)) {
        this.context.diagnostics.error(openedAt, 'Missing #endif for conditional starting here');
      }
    }
    const outer = this.below.pop();
    if (!outer) return false;
    if (this.isRecursion.pop()) this.recursions--;
    else if (frame.macro) this.active.delete(frame.macro);
    const rest = frame.lexer?.rest() ?? '';
    if (rest.includes('/')) this.carry += `${rest}\n`;
    else if (rest.includes('\n')) this.carry += '\n';
    this.top = outer;
    return true;
  }

  private afterCarry(token: PlainToken): PlainToken {
    const spaced = this.context.respaced(token, this.carry === ' ' && token.space !== '' ? token.space : this.carry + token.space);
    this.carry = '';
    return spaced;
  }
}

function frameOf(input: Lexer | readonly PlainToken[], macro: Macro | undefined): TextFrame | TokenFrame {
  return 'next' in input ? { lexer: input, macro, conditionals: [] } : { lexer: undefined, macro, tokens: input, index: 0 };
}
