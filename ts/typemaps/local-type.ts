import { builtin, isConstObject, pointerTo, qualified, underlying, unqualified } from '../model/type-operations.js';
import type { Type } from '../model/types.js';
import { innerOf, withInner } from './layers.js';

/** The "ltype": what a variable that can be assigned a value of this type is declared as. Typedef names stay where they can. */
export function localType(type: Type): Type {
  switch (type.kind) {
    case 'builtin':
      return unqualified(type);
    case 'varargs':
      return pointerTo(builtin('void'));
    case 'function':
      return pointerTo(type);
    case 'array':
      return pointerTo(withoutQualifiers(type.element));
    case 'reference':
      return underlying(type.target).kind === 'reference' ? localType(underlying(type)) : pointerTo(withoutQualifiers(type.target));
    case 'named': {
      const { meaning } = type;
      if (meaning.kind === 'enum' && meaning.declaration?.isNameable === false) return builtin('int');
      if (meaning.kind !== 'alias') return unqualified(type);
      const { kind } = underlying(meaning.target);
      const isAssignable = kind !== 'array' && kind !== 'reference' && kind !== 'function' && !isConstObject(meaning.target);
      return isAssignable ? unqualified(type) : localType(meaning.target);
    }
    default:
      return withoutQualifiers(type);
  }
}

function withoutQualifiers(type: Type): Type {
  if (type.kind === 'named' && type.meaning.kind === 'enum' && type.meaning.declaration?.isNameable === false) return builtin('int');
  if (type.kind === 'named' && type.meaning.kind === 'alias' && isConstObject(type.meaning.target)) {
    return withoutQualifiers(qualified(type.meaning.target, type));
  }
  const inner = type.kind === 'function' ? undefined : innerOf(type);
  return inner ? withInner(unqualified(type), withoutQualifiers(inner)) : unqualified(type);
}
