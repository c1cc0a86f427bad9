import type { Diagnostics } from '../source/diagnostics.js';
import { LimitExceeded, limits } from '../source/limits.js';
import { LineIndex, outermostUse } from '../source/lines.js';
import type { Location } from '../source/location.js';
import type { Macro, TextMacro } from './macro.js';
import type { TextPiece } from './text-template.js';
import type { PlainToken } from './token.js';

/** What all the files of one run share. */
export class Context {
  readonly macros = new Map<string, Macro>();
  /** Names met within their own macro's expansion, which are never expanded afterwards. */
  readonly painted = new WeakSet<PlainToken>();
  readonly templates = new Map<TextMacro, readonly TextPiece[]>();
  readonly lines = new LineIndex();
  /** The values of `#pragma SWIG nowarn=`, in order. */
  readonly warningFilters: string[] = [];
  /** The work done by macro expansion so far, in tokens. */
  spent = 0;
  private allowance: number = limits.expansionTokens;

  constructor(
    readonly diagnostics: Diagnostics,
    readonly cplusplus: boolean,
    /** -cpperraswarn, or its pragma. */
    public errorsAreWarnings: boolean,
  ) {}

  allowFor(bytesRead: number): void {
    this.allowance += bytesRead * limits.expansionTokensPerByte;
  }

  /** Long tokens count for more, or a few doublings of a string would fill the memory. */
  spendOn(tokens: readonly PlainToken[], at: Location): void {
    let cost = tokens.length;
    for (const token of tokens) cost += token.text.length >> 4;
    this.spend(cost, at);
  }

  spend(tokens: number, at: Location): void {
    this.spent += tokens;
    if (this.spent <= this.allowance) return;
    throw new LimitExceeded(outermostUse(at), `Macro expansion is past the limit of ${this.allowance} tokens`);
  }
}
