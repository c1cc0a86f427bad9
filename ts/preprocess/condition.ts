import { limits } from '../source/limits.js';
import {
  applyBinary,
  applyUnary,
  asInteger,
  characterValue,
  integer,
  numberValue,
  truth,
  Unevaluable,
  type Value,
} from './condition-values.js';
import type { Context } from './context.js';
import { Expander } from './expander.js';
import { type FileName, readFileName } from './file-name.js';
import { isPunctuator, makeToken, spellLine } from './spelling.js';
import type { PlainToken } from './token.js';

const precedences: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, index) =>
    level.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);

const cplusplusWords: ReadonlyMap<string, string> = new Map(
  Object.entries({ and: '&&', or: '||', not: '!', bitand: '&', bitor: '|', xor: '^', compl: '~', not_eq: '!=' }),
);

/** Whether the expression of an #if holds. One that cannot be evaluated is warned about, and does not. */
export function evaluateCondition(line: readonly PlainToken[], context: Context, fileExists: (name: FileName) => boolean): boolean {
  try {
    const expander = new Expander(withOperatorsSplit(line), context, { isLenient: true });
    return new Evaluation(expander, context, fileExists).whole();
  } catch (error) {
    if (!(error instanceof Unevaluable)) throw error;
    const message = `Could not evaluate expression '${spellLine(line)}': ${error.message}`;
    context.diagnostics.warning(202, line[0], message, { hint: 'the condition is taken to be false' });
    return false;
  }
}

/** `7 %N` is a remainder here, unless `%N` is being asked about. Stray backslashes are dropped, as SWIG drops them. */
function withOperatorsSplit(line: readonly PlainToken[]): PlainToken[] {
  return line.flatMap((token, index) => {
    const before = line[index - 1];
    const followsOperand = before !== undefined && before.text !== 'defined' && (before.kind !== 'punctuator' || before.text === ')');
    if (token.kind !== 'directive' || !followsOperand) return token.text === '\\' ? [] : [token];
    return [makeToken('punctuator', '%', token.space, token), makeToken('identifier', token.text.slice(1), '', token)];
  });
}

class Evaluation {
  private token: PlainToken | undefined;
  /** The token's text, with C++'s named operators as symbols. */
  private text = '';
  private depth = 0;

  constructor(
    private readonly expander: Expander,
    private readonly context: Context,
    private readonly fileExists: (name: FileName) => boolean,
  ) {}

  whole(): boolean {
    this.advance();
    const value = this.conditional(true);
    if (this.token) throw new Unevaluable(`unexpected '${this.text}'`);
    return asInteger(value).value !== 0n;
  }

  private conditional(needed: boolean): Value {
    const condition = this.binary(1, needed);
    if (!this.accept('?')) return condition;
    const holds = asInteger(condition).value !== 0n;
    const first = asInteger(this.deeper(() => this.conditional(needed && holds)));
    this.expect(':');
    const second = asInteger(this.deeper(() => this.conditional(needed && !holds)));
    return integer((holds ? first : second).value, first.isUnsigned || second.isUnsigned);
  }

  private binary(lowest: number, needed: boolean): Value {
    let left = this.unary(needed);
    for (;;) {
      const operator = this.text;
      const precedence = precedences.get(operator) ?? 0;
      if (precedence < lowest) return left;
      this.advance();
      const isDecided = (operator === '&&' || operator === '||') && (asInteger(left).value !== 0n) === (operator === '||');
      left = applyBinary(operator, left, this.binary(precedence + 1, needed && !isDecided), needed);
    }
  }

  private unary(needed: boolean): Value {
    const { token, text } = this;
    if (!token) throw new Unevaluable('expected an expression');
    if (text === 'defined' || text === '__has_include' || text === '__has_include_next') return this.query(text);
    this.advance();
    if (text.length === 1 && '+-~!'.includes(text)) return applyUnary(text, asInteger(this.deeper(() => this.unary(needed))));
    if (text === '(') {
      const value = this.deeper(() => this.conditional(needed));
      this.expect(')');
      return value;
    }
    if (token.kind === 'number') return numberValue(text);
    if (token.kind === 'character') return characterValue(text);
    if (token.kind === 'string') return text;
    if (token.kind !== 'identifier') throw new Unevaluable(`unexpected '${text}'`);
    if (this.text !== '(') return truth(text === 'true' && this.context.cplusplus);
    throw new Unevaluable(this.context.macros.has(text) ? `bad call of macro '${text}'` : `'${text}' is not a function-like macro`);
  }

  private query(operator: string): Value {
    const { stream } = this.expander;
    const isParenthesized = stream.atParenthesis() && stream.next() !== undefined;
    const operand = operator === 'defined' ? stream.next() : readFileName(this.expander);
    if (!operand || ('kind' in operand && operand.kind === 'punctuator')) throw new Unevaluable(`expected a name after '${operator}'`);
    if (isParenthesized && !isPunctuator(stream.next(), ')')) throw new Unevaluable(`expected ')' to close '${operator}'`);
    this.advance();
    return truth('kind' in operand ? this.context.macros.has(operand.text) : this.fileExists(operand));
  }

  private deeper(evaluate: () => Value): Value {
    if (++this.depth > limits.conditionDepth) throw new Unevaluable(`it is nested more than ${limits.conditionDepth} deep`);
    const value = evaluate();
    this.depth--;
    return value;
  }

  private advance(): void {
    this.token = this.expander.next();
    const text = this.token?.text ?? '';
    this.text = (this.context.cplusplus ? cplusplusWords.get(text) : undefined) ?? text;
  }

  private accept(text: string): boolean {
    if (this.text !== text) return false;
    this.advance();
    return true;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw new Unevaluable(`expected '${text}'`);
  }
}
