import { builtin, underlying, unqualified } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Operand } from './literals.js';

/** The usual arithmetic conversions pick the later of two types. */
const RANKS = ['int', 'unsigned int', 'long', 'unsigned long', 'long long', 'unsigned long long', 'float', 'double', 'long double'];
const FIRST_FLOATING = RANKS.indexOf('float');
const TRUTH_OPERATORS = new Set(['||', '&&', '==', '!=', '<', '>', '<=', '>=']);
const INTEGER_OPERATORS = new Set(['%', '<<', '>>', '&', '|', '^']);

function rankOf(type: Type): number | undefined {
  const actual = underlying(type);
  if (actual.kind === 'reference') return rankOf(actual.target);
  if (actual.kind === 'builtin') return Math.max(RANKS.indexOf(actual.name), 0);
  if (actual.kind !== 'named') return undefined;
  if (actual.name === 'size_t' || actual.name === 'std::size_t') return RANKS.indexOf('unsigned long long');
  return actual.meaning.kind === 'enum' ? 0 : undefined;
}

/** `value` as the type of that rank holds it. */
function ranked(rank: number, value: bigint | undefined): Operand {
  const name = RANKS[rank] ?? 'int';
  if (value === undefined || rank >= FIRST_FLOATING) return { type: builtin(name), value: undefined };
  return {
    type: builtin(name),
    value: name.startsWith('unsigned') ? BigInt.asUintN(rank === 1 ? 32 : 64, value) : BigInt.asIntN(64, value),
  };
}

export function applyUnary(operator: string, { type, value }: Operand, truthType: Type): Operand | undefined {
  if (operator === '!') return { type: truthType, value: value === undefined ? undefined : BigInt(value === 0n) };
  const rank = rankOf(type);
  if (rank === undefined || (operator === '~' && rank >= FIRST_FLOATING)) return undefined;
  return ranked(rank, value === undefined || operator === '+' ? value : operator === '-' ? -value : ~value);
}

export function applyBinary(operator: string, left: Operand, right: Operand, truthType: Type): Operand | undefined {
  const value = left.value === undefined || right.value === undefined ? undefined : compute(operator, left.value, right.value);
  if (TRUTH_OPERATORS.has(operator)) return { type: truthType, value };
  const leftRank = rankOf(left.type);
  const rightRank = rankOf(right.type);
  if (leftRank === undefined || rightRank === undefined) {
    const isOffset = underlying(left.type).kind === 'pointer' && rightRank !== undefined && (operator === '+' || operator === '-');
    return isOffset ? { type: unqualified(left.type), value: undefined } : undefined;
  }
  const rank = Math.max(leftRank, rightRank);
  if (rank >= FIRST_FLOATING && INTEGER_OPERATORS.has(operator)) return undefined;
  return ranked(operator === '<=>' ? 0 : operator === '<<' || operator === '>>' ? leftRank : rank, value);
}

export function applyConditional(condition: Operand, whenTrue: Operand, whenFalse: Operand): Operand | undefined {
  const value = condition.value === undefined ? undefined : (condition.value === 0n ? whenFalse : whenTrue).value;
  const { type } = whenTrue;
  const isSameType = type.kind === 'builtin' && whenFalse.type.kind === 'builtin' && type.name === whenFalse.type.name;
  const trueRank = rankOf(type);
  const falseRank = rankOf(whenFalse.type);
  if (isSameType || (trueRank === undefined && falseRank === undefined)) return { type, value };
  return trueRank === undefined || falseRank === undefined ? undefined : ranked(Math.max(trueRank, falseRank), value);
}

function compute(operator: string, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : a / b;
    case '%':
      return b === 0n ? undefined : a % b;
    case '<<':
      return b < 0n || b > 63n ? undefined : a << b;
    case '>>':
      return b < 0n || b > 63n ? undefined : a >> b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '&&':
      return BigInt(a !== 0n && b !== 0n);
    case '||':
      return BigInt(a !== 0n || b !== 0n);
    case '==':
      return BigInt(a === b);
    case '!=':
      return BigInt(a !== b);
    case '<':
      return BigInt(a < b);
    case '>':
      return BigInt(a > b);
    case '<=':
      return BigInt(a <= b);
    case '>=':
      return BigInt(a >= b);
    default:
      return BigInt(a > b) - BigInt(a < b);
  }
}
