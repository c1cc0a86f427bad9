import type { PlainToken } from '../../preprocess/token.js';
import { builtin, CONST, pointerTo, qualified } from '../type-operations.js';
import type { Type } from '../types.js';

/** What is known of an expression: always its type, and its value if it is an integer that could be computed. */
export interface Operand {
  readonly type: Type;
  readonly value: bigint | undefined;
}

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?(?:ll?|z)?|(?:ll?|z)u)$/;
const FLOATING = /^(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]*\.?[\da-f]*p[+-]?\d+)([fl]?)$/;
const OCTAL = /^0[0-7]+$/;
const ONE_CHARACTER = /^(?:[^\\]|\\(?:x[\da-fA-F]+|[0-7]{1,3}|.))$/s;
const CHARACTER_TYPES = new Map([
  ['L', 'wchar_t'],
  ['u', 'char16_t'],
  ['U', 'char32_t'],
]);

export function literalOperand(token: PlainToken): Operand | undefined {
  if (token.kind === 'number') return numberOperand(token.text.replaceAll("'", '').toLowerCase());
  if (token.kind !== 'string' && token.kind !== 'character') return undefined;
  const quote = token.kind === 'string' ? '"' : "'";
  if (!token.text.endsWith(quote)) return undefined;
  const start = token.text.indexOf(quote);
  const character = builtin(CHARACTER_TYPES.get(token.text.slice(0, start).replace('R', '')) ?? 'char');
  if (token.kind === 'string') return { type: pointerTo(qualified(character, CONST)), value: undefined };
  const body = token.text.slice(start + 1, -1);
  if (body === '') return undefined;
  if (!ONE_CHARACTER.test(body) && start === 0) return { type: builtin('int'), value: undefined };
  return { type: character, value: body.length === 1 ? BigInt(body.charCodeAt(0)) : undefined };
}

function numberOperand(text: string): Operand | undefined {
  const [, digits, suffix = ''] = INTEGER.exec(text) ?? [];
  if (digits === undefined) {
    const size = FLOATING.exec(text)?.[1];
    return size === undefined
      ? undefined
      : { type: builtin(size === 'f' ? 'float' : size === 'l' ? 'long double' : 'double'), value: undefined };
  }
  const isDecimal = digits === '0' || !digits.startsWith('0');
  if (!isDecimal && !OCTAL.test(digits) && !digits.startsWith('0x') && !digits.startsWith('0b')) return undefined;
  const value = BigInt(OCTAL.test(digits) ? `0o${digits}` : digits);
  return { type: builtin(integerTypeName(value, suffix, isDecimal)), value };
}

/** A value beyond 32 bits is `long long`, which is wide enough on every platform. */
function integerTypeName(value: bigint, suffix: string, isDecimal: boolean): string {
  const mayBeUnsigned = suffix.includes('u') || !isDecimal;
  const needs64 = value >= (mayBeUnsigned ? 1n << 32n : 1n << 31n);
  const size = suffix.includes('ll') || suffix.includes('z') || needs64 ? 'long long' : suffix.includes('l') ? 'long' : 'int';
  const isUnsigned = suffix.includes('u') || value >= 1n << 63n || (size === 'int' && value >= 1n << 31n);
  return isUnsigned ? `unsigned ${size}` : size;
}
