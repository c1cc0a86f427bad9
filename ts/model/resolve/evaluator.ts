import type { Expression } from '../../parse/syntax.js';
import { builtin, pointerTo, underlying, unknownType } from '../type-operations.js';
import type { Type } from '../types.js';
import { applyBinary, applyConditional, applyUnary } from './arithmetic.js';
import { literalOperand, type Operand } from './literals.js';

/** What the names in an expression stand for. */
export interface Names {
  value(name: Expression): Operand | undefined;
  type(tokens: Expression): Type | undefined;
}

const PRECEDENCE = new Map(
  [['||'], ['&&'], ['|'], ['^'], ['&'], ['==', '!='], ['<', '>', '<=', '>='], ['<=>'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']].flatMap(
    (operators, level) => operators.map((operator) => [operator, level + 1] as const),
  ),
);
const ALTERNATIVES = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['not_eq', '!='],
  ['bitand', '&'],
  ['bitor', '|'],
  ['xor', '^'],
  ['compl', '~'],
]);
const CASTS = new Set(['static_cast', 'const_cast', 'reinterpret_cast', 'dynamic_cast']);
const NESTING_LIMIT = 500;

export function isCxxOperatorWord(text: string): boolean {
  return ALTERNATIVES.has(text);
}

/** The type of an expression, and its value if that is a plain integer; undefined when it is malformed or beyond this. */
export function evaluate(tokens: Expression, cplusplus: boolean, names?: Names): Operand | undefined {
  const evaluator = new Evaluator(tokens, cplusplus, names);
  const result = evaluator.conditional();
  return evaluator.isAtEnd ? result : undefined;
}

class Evaluator {
  private index = 0;
  private depth = 0;
  private readonly truthType: Type;

  constructor(
    private readonly tokens: Expression,
    private readonly cplusplus: boolean,
    private readonly names: Names | undefined,
  ) {
    this.truthType = builtin(cplusplus ? 'bool' : 'int');
  }

  get isAtEnd(): boolean {
    return this.index === this.tokens.length;
  }

  conditional(): Operand | undefined {
    const condition = this.binary(1);
    if (!condition || !this.accept('?')) return condition;
    const whenTrue = this.nested(() => this.conditional());
    const whenFalse = whenTrue && this.accept(':') ? this.nested(() => this.conditional()) : undefined;
    return whenTrue && whenFalse && applyConditional(condition, whenTrue, whenFalse);
  }

  private nested(step: () => Operand | undefined): Operand | undefined {
    if (this.depth >= NESTING_LIMIT) return undefined;
    this.depth++;
    const result = step();
    this.depth--;
    return result;
  }

  private peek(): string {
    const text = this.tokens[this.index]?.text ?? '';
    return this.cplusplus ? (ALTERNATIVES.get(text) ?? text) : text;
  }

  private accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.index++;
    return true;
  }

  /** Steps over a bracketed run and gives what is inside. */
  private bracketed(open: string, close: string): Expression | undefined {
    if (!this.accept(open)) return undefined;
    const start = this.index;
    for (let depth = 1; this.index < this.tokens.length;) {
      const text = this.tokens[this.index++]?.text;
      if (text === open) depth++;
      else if (text === close && --depth === 0) return this.tokens.slice(start, this.index - 1);
    }
    return undefined;
  }

  private binary(lowest: number): Operand | undefined {
    let left = this.unary();
    while (left) {
      const operator = this.peek();
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < lowest) break;
      this.index++;
      const right = this.binary(level + 1);
      left = right && applyBinary(operator, left, right, this.truthType);
    }
    return left;
  }

  private unary(): Operand | undefined {
    const operator = this.peek();
    if (operator.length !== 1 || !'+-~!&*'.includes(operator)) return this.primary();
    this.index++;
    const operand = this.nested(() => this.unary());
    if (!operand) return undefined;
    if (operator !== '&' && operator !== '*') return applyUnary(operator, operand, this.truthType);
    if (!this.names) return undefined;
    const type = underlying(operand.type);
    if (operator === '&') return { type: pointerTo(type.kind === 'reference' ? type.target : operand.type), value: undefined };
    return type.kind === 'pointer' ? { type: { kind: 'reference', isRvalue: false, target: type.target }, value: undefined } : undefined;
  }

  private primary(): Operand | undefined {
    const token = this.tokens[this.index];
    if (!token) return undefined;
    if (token.text === '(') return this.parenthesized();
    if (token.kind === 'identifier' || token.text === '::') return this.word(token.text);
    this.index++;
    if (token.kind === 'string') while (this.tokens[this.index]?.kind === 'string') this.index++;
    return literalOperand(token);
  }

  private parenthesized(): Operand | undefined {
    const start = this.index;
    const inside = this.names && this.tokens[start + 1]?.kind === 'identifier' ? this.bracketed('(', ')') : undefined;
    const type = inside && this.names?.type(inside);
    if (type) return this.isAtEnd ? undefined : { type, value: this.nested(() => this.unary())?.value };
    this.index = start + 1;
    const result = this.nested(() => this.conditional());
    return this.accept(')') ? result : undefined;
  }

  private word(text: string): Operand | undefined {
    const start = this.index++;
    if (text === 'true' || text === 'false') return { type: builtin('bool'), value: BigInt(text === 'true') };
    if (text === 'nullptr' && this.names) return { type: unknownType('std::nullptr_t'), value: undefined };
    if (text === 'sizeof' || text === 'alignof' || text === 'noexcept') {
      this.accept('...');
      return this.bracketed('(', ')') && { type: text === 'noexcept' ? builtin('bool') : unknownType('size_t'), value: undefined };
    }
    if (CASTS.has(text)) return this.conversion(this.bracketed('<', '>'));
    if (text === '::') this.index++;
    while (this.accept('::')) this.index++;
    const name = this.tokens.slice(start, this.index);
    return this.peek() === '(' || this.peek() === '{' ? this.conversion(name) : this.names?.value(name);
  }

  private conversion(typeTokens: Expression | undefined): Operand | undefined {
    const type = typeTokens && this.names?.type(typeTokens);
    const inside = this.bracketed('(', ')') ?? this.bracketed('{', '}');
    if (!type || !inside) return undefined;
    const value = this.nested(() => (this.depth > 8 ? undefined : evaluate(inside, this.cplusplus, this.names)))?.value;
    const actual = underlying(type);
    return { type, value: value !== undefined && actual.kind === 'builtin' && actual.name === 'bool' ? BigInt(value !== 0n) : value };
  }
}
