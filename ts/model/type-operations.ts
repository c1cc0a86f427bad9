import type { ClassDeclaration } from './declarations.js';
import type { BuiltinType, NamedType, PointerType, Qualifiers, TemplateArgument, Type } from './types.js';

export const UNQUALIFIED: Qualifiers = { isConst: false, isVolatile: false };
export const CONST: Qualifiers = { isConst: true, isVolatile: false };

export function builtin(name: string): BuiltinType {
  return { kind: 'builtin', name, isConst: false, isVolatile: false };
}

export function unknownType(name: string): NamedType {
  return {
    kind: 'named',
    name,
    templateArguments: undefined,
    keyword: undefined,
    meaning: { kind: 'unknown' },
    isConst: false,
    isVolatile: false,
  };
}

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target, isConst: false, isVolatile: false };
}

/** Adds qualifiers as a typedef's user would: to an array's elements, and never to a reference. */
export function qualified(type: Type, { isConst, isVolatile }: Qualifiers): Type {
  if (!isConst && !isVolatile) return type;
  if (type.kind === 'array') return { ...type, element: qualified(type.element, { isConst, isVolatile }) };
  if (type.kind === 'reference' || type.kind === 'function' || type.kind === 'varargs') return type;
  return { ...type, isConst: type.isConst || isConst, isVolatile: type.isVolatile || isVolatile };
}

/** Drops the outermost qualifiers only. */
export function unqualified(type: Type): Type {
  if (type.kind === 'array' || type.kind === 'reference' || type.kind === 'function' || type.kind === 'varargs') return type;
  if (!type.isConst && !type.isVolatile) return type;
  return type.kind === 'builtin' ? builtin(type.name) : { ...type, isConst: false, isVolatile: false };
}

/** Follows typedefs until the outermost layer is not one. */
export function underlying(type: Type): Type {
  let current = type;
  while (current.kind === 'named' && current.meaning.kind === 'alias') current = qualified(current.meaning.target, current);
  if (current.kind !== 'reference') return current;
  const inner = current.target.kind === 'named' ? underlying(current.target) : current.target;
  return inner.kind === 'reference' ? { ...inner, isRvalue: inner.isRvalue && current.isRvalue } : current;
}

/** Rebuilds a type with `change` applied to each type directly inside it. */
export function mapInner(type: Type, change: (inner: Type) => Type): Type {
  switch (type.kind) {
    case 'pointer':
    case 'reference':
      return { ...type, target: change(type.target) };
    case 'member-pointer':
      return { ...type, owner: change(type.owner), target: change(type.target) };
    case 'array':
      return { ...type, element: change(type.element) };
    case 'function':
      return { ...type, result: change(type.result), parameters: type.parameters.map((p) => ({ ...p, type: change(p.type) })) };
    case 'named': {
      const mapArgument = (a: TemplateArgument): TemplateArgument => (a.kind === 'type' ? { kind: 'type', type: change(a.type) } : a);
      return type.templateArguments ? { ...type, templateArguments: type.templateArguments.map(mapArgument) } : type;
    }
    default:
      return type;
  }
}

/** The type with every typedef, at any depth, replaced by what it stands for. */
export function canonical(type: Type): Type {
  return mapInner(underlying(type), canonical);
}

export function isVoid(type: Type): boolean {
  const actual = underlying(type);
  return actual.kind === 'builtin' && actual.name === 'void';
}

/** Whether an object of this type, or each element of it, is const. */
export function isConstObject(type: Type): boolean {
  const actual = underlying(type);
  if (actual.kind === 'array') return isConstObject(actual.element);
  return actual.kind !== 'reference' && actual.kind !== 'function' && actual.kind !== 'varargs' && actual.isConst;
}

export function classOf(type: Type): ClassDeclaration | undefined {
  const actual = underlying(type);
  return actual.kind === 'named' && actual.meaning.kind === 'class' ? actual.meaning.declaration : undefined;
}
