import { qualified, underlying, unqualified } from '../model/type-operations.js';
import type { Type } from '../model/types.js';

/** The next type in: what is pointed to, referred to, held or returned. */
export function innerOf(type: Type): Type | undefined {
  if (type.kind === 'pointer' || type.kind === 'reference' || type.kind === 'member-pointer') return type.target;
  if (type.kind === 'array') return type.element;
  return type.kind === 'function' ? type.result : undefined;
}

export function withInner(type: Type, inner: Type): Type {
  if (type.kind === 'reference' && inner.kind === 'reference') return { ...inner, isRvalue: inner.isRvalue && type.isRvalue };
  if (innerOf(type) === inner) return type;
  if (type.kind === 'pointer') return { kind: 'pointer', target: inner, isConst: type.isConst, isVolatile: type.isVolatile };
  if (type.kind === 'reference') return { kind: 'reference', isRvalue: type.isRvalue, target: inner };
  if (type.kind === 'member-pointer') return { ...type, target: inner };
  if (type.kind === 'array') return { ...type, element: inner };
  return type.kind === 'function' ? { ...type, result: inner } : type;
}

/** The type at the bottom of all pointers, references and arrays, without qualifiers. */
export function baseOf(type: Type): Type {
  const inner = innerOf(type);
  return inner ? baseOf(inner) : unqualified(type);
}

export function isEnum(type: Type): boolean {
  const actual = underlying(type);
  return actual.kind === 'named' && actual.meaning.kind === 'enum';
}

/** Follows typedefs only as far as it takes to find a pointer, reference or array, and returns what that holds. */
export function dereferenced(type: Type): Type | undefined {
  if (type.kind === 'named' && type.meaning.kind === 'alias') return dereferenced(qualified(type.meaning.target, type));
  return type.kind === 'function' || type.kind === 'member-pointer' ? undefined : innerOf(type);
}
