import type { Diagnostics } from '../source/diagnostics.js';
import { LimitExceeded, limits } from '../source/limits.js';
import { LineIndex, outermostUse } from '../source/lines.js';
import type { Location } from '../source/location.js';
import type { Macro, TextMacro } from './macro.js';
import { withSpace } from './spelling.js';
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
  private spentOnConstants = 0;
  private allowance: number = limits.expansionTokens;

  constructor(
    readonly diagnostics: Diagnostics,
    readonly cplusplus: boolean,
    /** -cpperraswarn, or its pragma. */
    public errorsAreWarnings: boolean,
  ) {}

  /** A copy of the token with other space before it, painted if the token is. */
  respaced(token: PlainToken, space: string): PlainToken {
    const copy = withSpace(token, space);
    if (copy !== token && this.painted.has(token)) this.painted.add(copy);
    return copy;
  }

  allowFor(bytesRead: number): void {
    this.allowance += bytesRead * limits.expansionTokensPerByte;
  }

  /**
   * Runs `expand`, which is to give up once `spent` passes its argument. The value of a #define that nothing uses
   * must not fail the run, so this work has an allowance of its own, and past that each one gets very little.
   */
  expandingConstant<Result>(expand: (giveUpAt: number) => Result): Result {
    const { spent, allowance } = this;
    this.spent = 0;
    try {
      return expand(this.spentOnConstants < allowance ? limits.constantTokens : limits.constantTokens / 100);
    } finally {
      this.spentOnConstants += this.spent;
      this.spent = spent;
    }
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
