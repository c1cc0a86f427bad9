import type { Location, MacroExpansion } from '../source/location.js';
import type { Context } from './context.js';
import { lexerAt, remainingTokens } from './lexer.js';
import type { MacroArguments, TokenMacro } from './macro.js';
import { isPunctuator, makeToken, stringize, withSpace } from './spelling.js';
import type { PlainToken } from './token.js';

/** The body of a standard macro with its arguments in place, and `#`, `##` and __VA_OPT__ carried out. */
export function substituteTokens(macro: TokenMacro, args: MacroArguments, expansion: MacroExpansion, context: Context): PlainToken[] {
  return new Substitution(macro, args, expansion, context).range(0, macro.body.length);
}

class Substitution {
  /** The index in the body of the next token to read. */
  private at = 0;

  constructor(
    private readonly macro: TokenMacro,
    private readonly args: MacroArguments,
    private readonly expansion: MacroExpansion,
    private readonly context: Context,
  ) {}

  range(start: number, end: number): PlainToken[] {
    const { body } = this.macro;
    const result: PlainToken[] = [];
    let leftIsEmpty = true;
    let space = '';
    for (this.at = start; this.at < end;) {
      const pastes = isPunctuator(body[this.at], '##') && this.at > start && this.at + 1 < end;
      if (pastes) this.at++;
      const first = body[this.at];
      if (!first) break;
      const operand = this.operand(first, pastes);
      this.context.spendOn(operand, this.expansion.usedAt);
      if (!pastes) space ||= first.space;
      if (pastes && isPunctuator(body[this.at - 3], ',') && this.isVariadicParameter(first)) {
        if (operand.length === 0) result.pop();
        this.append(result, operand, first.space);
      } else if (pastes && !leftIsEmpty) this.paste(result, operand);
      // An argument starts with space only where a macro at its start has vanished.
      else this.append(result, operand, pastes ? space : space || (operand[0]?.space ?? ''));
      if (operand.length > 0) space = '';
      leftIsEmpty = operand.length === 0 && (leftIsEmpty || !pastes);
    }
    return result;
  }

  private operand(token: PlainToken, followsPaste: boolean): readonly PlainToken[] {
    const { body, isVariadic } = this.macro;
    const next = body[++this.at];
    if (isPunctuator(token, '#') && next && (this.indexOf(next) >= 0 || (isVariadic && next.text === '__VA_OPT__'))) {
      const text = stringize(this.operand(next, true));
      this.context.spend(text.length >> 1, this.expansion.usedAt);
      return [makeToken('string', text, token.space, this.place(token))];
    }
    if (isVariadic && token.text === '__VA_OPT__' && isPunctuator(next, '(')) return this.optional();
    const index = this.indexOf(token);
    if (index >= 0) return followsPaste || isPunctuator(next, '##') ? this.args.written(index) : this.args.expanded(index);
    return [{ kind: token.kind, text: token.text, space: token.space, file: token.file, offset: token.offset, expansion: this.expansion }];
  }

  private optional(): PlainToken[] {
    const { body, parameters = [] } = this.macro;
    const open = this.at;
    let close = open;
    for (let depth = 0; close < body.length; close++) {
      if (isPunctuator(body[close], '(')) depth++;
      else if (isPunctuator(body[close], ')') && --depth === 0) break;
    }
    const tokens = this.args.expanded(parameters.length - 1).length > 0 ? this.range(open + 1, close) : [];
    this.at = close + 1;
    return tokens;
  }

  private append(result: PlainToken[], tokens: readonly PlainToken[], space: string): void {
    const start = result.length;
    for (const token of tokens) result.push(token);
    const first = tokens[0];
    if (first) result[start] = this.context.respaced(first, space);
  }

  /** Where the two halves do not make one token they stay two, as in SWIG; C makes that an error. */
  private paste(result: PlainToken[], operand: readonly PlainToken[]): void {
    const right = operand[0];
    const left = right && result.pop();
    if (!right || !left) return;
    this.context.spend((left.text.length + right.text.length) >> 3, this.expansion.usedAt);
    const joined = remainingTokens(lexerAt(left.text + right.text, left));
    this.append(result, joined.length === 1 ? joined : [left, withSpace(right, '')], left.space);
    for (const token of operand.slice(1)) result.push(token);
  }

  private indexOf(token: PlainToken): number {
    return token.kind === 'identifier' ? (this.macro.parameters?.indexOf(token.text) ?? -1) : -1;
  }

  private isVariadicParameter(token: PlainToken): boolean {
    return this.macro.isVariadic && token.text === this.macro.parameters?.at(-1);
  }

  private place({ file, offset }: PlainToken): Location {
    return { file, offset, expansion: this.expansion };
  }
}
