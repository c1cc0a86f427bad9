import { canonical, pointerTo, underlying, unqualified } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter, Type } from '../model/types.js';
import { descriptorName, type Descriptors } from './descriptors.js';
import { baseOf, dereferenced } from './layers.js';
import { localType } from './local-type.js';
import { mangle } from './mangle.js';
import type { OperandReference } from './template.js';
import type { Typemap } from './typemap.js';

/** A matched parameter, and the C expression that `$1` stands for. */
export interface Operand {
  readonly parameter: Parameter;
  readonly variable: string;
}

function modified(type: Type, modifier: OperandReference['modifier']): Type | undefined {
  if (modifier === '*') return dereferenced(type);
  return modifier === '&' ? pointerTo(underlying(type).kind === 'reference' ? localType(type) : type) : type;
}

/** The type that a special variable such as `$*1_ltype` names, if it names one. */
export function operandType({ modifier, property }: OperandReference, operand: Operand, typemap: Typemap | undefined): Type | undefined {
  const { type } = operand.parameter;
  if (property === 'lextype') return baseOf(type);
  if (property === 'basetype') return elementOrBase(type);
  if (property === 'pattern') return typemap?.writtenFor ?? valueOf(type);
  if (property === 'ltype' && modifier === '&') return pointerTo(localType(type));
  if (property === 'ltype' && modifier === '*') return dereferenced(localType(type));
  if (property === 'ltype') return localType(type);
  return property === 'type' ? modified(type, modifier) : undefined;
}

function elementOrBase(type: Type): Type {
  if (type.kind !== 'array') return baseOf(type);
  return type.element.kind === 'array' ? elementOrBase(type.element) : unqualified(type.element);
}

/** The library passes `$1_pattern` to macros, which would split it at a comma between template arguments. */
function macroSafe(spelling: string): string {
  return spelling.includes(',') ? `std::remove_pointer<decltype((${spelling} *)0)>::type` : spelling;
}

function valueOf(type: Type): Type {
  const { kind } = underlying(type);
  return localType((kind === 'reference' || kind === 'pointer' ? dereferenced(type) : undefined) ?? type);
}

function dimensions(type: Type): string[] {
  const actual = underlying(type);
  if (actual.kind === 'reference' || actual.kind === 'pointer')
    return underlying(actual.target).kind === 'array' ? dimensions(actual.target) : [];
  return actual.kind === 'array' ? [actual.size, ...(underlying(actual.element).kind === 'array' ? dimensions(actual.element) : [])] : [];
}

/** Undefined when the variable does not apply, as `$*1_type` to an int. */
export function operandText(
  reference: OperandReference,
  operand: Operand,
  typemap: Typemap | undefined,
  descriptors: Descriptors,
): string | undefined {
  const { type, name } = operand.parameter;
  switch (reference.property) {
    case '':
      return reference.modifier === '' ? operand.variable : undefined;
    case 'name':
      return name || operand.variable;
    case 'descriptor':
    case 'mangle': {
      const described = modified(type, reference.modifier);
      return described && (reference.property === 'mangle' ? descriptorName(described) : descriptors.symbolOf(described));
    }
    case 'basemangle':
      return mangle(elementOrBase(canonical(type)));
    case 'size':
      return dimensions(type).map(parenthesized).join('*') || undefined;
    default: {
      const size = reference.property.startsWith('dim') ? dimensions(type)[Number(reference.property.slice('dim'.length))] : undefined;
      const named = operandType(reference, operand, typemap);
      if (named && reference.property === 'pattern') return macroSafe(spell(named));
      return named ? spell(named) : size && parenthesized(size);
    }
  }
}

function parenthesized(expression: string): string {
  return /^[\w:]+$/.test(expression) ? expression : `(${expression})`;
}
