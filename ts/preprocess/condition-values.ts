/** The arithmetic of #if: 64-bit integers, signed or unsigned, and SWIG's comparison of strings. */

export interface Integer {
  readonly value: bigint;
  readonly isUnsigned: boolean;
}

export type Value = Integer | string;

/** Why an expression has no value. */
export class Unevaluable extends Error {}

export function integer(value: bigint, isUnsigned: boolean): Integer {
  return { value: isUnsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value), isUnsigned };
}

export function truth(holds: boolean): Integer {
  return { value: holds ? 1n : 0n, isUnsigned: false };
}

export function asInteger(value: Value): Integer {
  if (typeof value === 'string') throw new Unevaluable('a string can only be compared with another, by == or !=');
  return value;
}

export function numberValue(text: string): Integer {
  const match = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ulz]{0,3})$/.exec(text.toLowerCase().replaceAll("'", ''));
  if (!match) throw new Unevaluable(`${text} is not an integer`);
  const [, digits = '0', suffix = ''] = match;
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return integer(value, suffix.includes('u') || value >= 1n << 63n);
}

const escapes: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

export function characterValue(text: string): Integer {
  const codes = (text.slice(text.indexOf("'") + 1, -1).match(/\\x[\da-fA-F]{1,8}|\\[0-7]{1,3}|\\.|./gs) ?? []).map((character) => {
    if (character.length === 1) return character.charCodeAt(0);
    if (/^\\x./.test(character)) return parseInt(character.slice(2), 16);
    return /^\\[0-7]/.test(character) ? parseInt(character.slice(1), 8) : (escapes[character.slice(1)] ?? character.charCodeAt(1));
  });
  if (codes.length === 0) throw new Unevaluable('the character constant is empty');
  const value = codes.reduce((sum, code) => BigInt.asIntN(64, (sum << 8n) + BigInt(code)), 0n);
  return integer(text.startsWith("'") && codes.length === 1 ? BigInt.asIntN(8, value) : value, false);
}

export function applyUnary(operator: string, { value, isUnsigned }: Integer): Integer {
  return operator === '!' ? truth(value === 0n) : integer(operator === '-' ? -value : operator === '~' ? ~value : value, isUnsigned);
}

/** Where the result is not `needed`, as on the far side of `0 &&`, dividing by zero is no fault. */
export function applyBinary(operator: string, left: Value, right: Value, needed: boolean): Integer {
  if (typeof left === 'string' && typeof right === 'string' && (operator === '==' || operator === '!=')) {
    return truth((left === right) === (operator === '=='));
  }
  const [first, second] = [asInteger(left), asInteger(right)];
  if (operator === '<<' || operator === '>>') {
    const count = operator === '<<' ? second.value : -second.value;
    return integer(first.value << (count > 64n ? 64n : count < -64n ? -64n : count), first.isUnsigned);
  }
  const isUnsigned = first.isUnsigned || second.isUnsigned;
  const [a, b] = [integer(first.value, isUnsigned).value, integer(second.value, isUnsigned).value];
  if (b === 0n && (operator === '/' || operator === '%')) {
    if (needed) throw new Unevaluable('division by zero');
    return integer(0n, isUnsigned);
  }
  const result = operations[operator]?.(a, b) ?? false;
  return typeof result === 'boolean' ? truth(result) : integer(result, isUnsigned);
}

const operations: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '||': (a, b) => a !== 0n || b !== 0n,
};
