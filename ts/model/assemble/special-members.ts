import { bounded, type Context } from '../context.js';
import type { Access } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity } from '../entities.js';
import { basesOf } from '../resolve/bases.js';
import { classEntityOf, lookupMember } from '../resolve/lookup.js';
import { functionTypeOf, typeOfDeclarator } from '../resolve/types.js';
import { isConstObject, underlying } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Builder } from './builder.js';
import { ownDeclarators } from './overriding.js';

/** Who may use each special member, declared or implicit. What is deleted or missing counts as private. */
export interface SpecialMembers {
  readonly defaultConstructor: Access;
  readonly copyConstructor: Access;
  /** False if it takes `T &`. */
  readonly copiesConst: boolean;
  readonly assignment: Access;
  readonly destructor: Access;
}

interface Field {
  readonly entity: DeclaratorEntity;
  readonly type: Type;
  /** Of its class, if that is known in full. */
  readonly special: SpecialMembers | undefined;
}

const ALL_PUBLIC: SpecialMembers = {
  defaultConstructor: 'public',
  copyConstructor: 'public',
  copiesConst: true,
  assignment: 'public',
  destructor: 'public',
};

/** How a constructor or `operator =` takes an object of its own class, if it does. */
export function copyKind(context: Context, owner: ClassEntity, member: DeclaratorEntity): 'const' | 'mutable' | 'move' | undefined {
  const [first, second] = functionTypeOf(context, member)?.parameters ?? [];
  if (!first || (second && second.value === undefined)) return undefined;
  const type = underlying(first.type);
  if (classEntityOf(context, type.kind === 'reference' ? type.target : type) !== owner) return undefined;
  if (type.kind !== 'reference') return 'const';
  return type.isRvalue ? 'move' : isConstObject(type.target) ? 'const' : 'mutable';
}

export function specialMembersOf(builder: Builder, entity: ClassEntity): SpecialMembers {
  const known = builder.specialMembers.get(entity);
  if (known) return known;
  builder.specialMembers.set(entity, ALL_PUBLIC);
  const special = deriveSpecialMembers(builder, entity);
  builder.specialMembers.set(entity, special);
  return special;
}

function deriveSpecialMembers(builder: Builder, entity: ClassEntity): SpecialMembers {
  const { context } = builder;
  const bases = basesOf(context, entity).flatMap((base) => (base.entity ? [specialMembersOf(builder, base.entity)] : []));
  const members = ownDeclarators(entity);
  const fields = members.flatMap((member) => fieldOf(builder, member) ?? []);
  const implied = (which: Exclude<keyof SpecialMembers, 'copiesConst'>, isPossible: boolean, parts = fields): Access =>
    isPossible &&
    bases.every((base) => base[which] !== 'private') &&
    parts.every(({ special }) => (special?.[which] ?? 'public') === 'public')
      ? 'public'
      : 'private';
  const declared = (member: DeclaratorEntity | undefined, fallback: Access, isSuppressed: boolean): Access => {
    if (!member) return isSuppressed ? 'private' : fallback;
    return member.syntax.ending === 'deleted' || (member.syntax.ending === 'defaulted' && fallback === 'private')
      ? 'private'
      : member.access;
  };
  const constructors = members.filter((member) => member.syntax.role === 'constructor');
  const assignments = members.filter((member) => member.name === 'operator =');
  const kindOf = (member: DeclaratorEntity): ReturnType<typeof copyKind> => copyKind(context, entity, member);
  const copier = (list: DeclaratorEntity[]): DeclaratorEntity | undefined =>
    list.find((member) => kindOf(member) === 'const') ?? list.find((member) => kindOf(member) === 'mutable');
  const hasMove = [...constructors, ...assignments].some((member) => kindOf(member) === 'move');
  const isFixed = ({ type }: Field): boolean => type.kind === 'reference' || isConstObject(type);
  const uninitialized = fields.filter((field) => !field.entity.syntax.initializer);
  const needsValue = uninitialized.some(
    ({ type, entity: field }) => type.kind === 'reference' || (isConstObject(type) && type.kind !== 'named' && !field.isHoisted),
  );
  const destructor = declared(
    members.find((member) => member.syntax.role === 'destructor'),
    implied('destructor', true),
    false,
  );
  const takesNothing = (member: DeclaratorEntity): boolean => {
    const [first] = functionTypeOf(context, member)?.parameters ?? [];
    return !first || first.value !== undefined || first.type.kind === 'varargs';
  };
  const copyConstructor = copier(constructors);
  const canDestroyParts = implied('destructor', true) === 'public';
  const canInitialize = canDestroyParts && !(needsValue && entity.keyword !== 'union' && entity.definition?.isComplete);
  return {
    defaultConstructor: declared(
      constructors.find(takesNothing),
      implied('defaultConstructor', canInitialize, uninitialized),
      constructors.length > 0,
    ),
    copyConstructor: declared(copyConstructor, implied('copyConstructor', canDestroyParts), hasMove),
    copiesConst: copyConstructor
      ? kindOf(copyConstructor) === 'const'
      : [...bases, ...fields.map((field) => field.special)].every((part) => part?.copiesConst ?? true),
    assignment: declared(copier(assignments), implied('assignment', !fields.some(isFixed)), hasMove),
    destructor,
  };
}

/** Whether a wrapper may use `new` or `delete` on the class, which can declare or inherit an operator that forbids it. */
export function allows(builder: Builder, entity: ClassEntity, keyword: 'new' | 'delete'): boolean {
  const name = `operator ${keyword}`;
  if (!builder.context.memberNames.has(name)) return true;
  const own = entity.members.declarators(name);
  if (own.length > 0) return own.some((each) => each.access === 'public' && each.syntax.ending !== 'deleted');
  if (entity.members.slots.has(name)) return true;
  return basesOf(builder.context, entity).every(({ entity: base, access }) => {
    if (!base) return true;
    return access === 'public' ? allows(builder, base, keyword) : !lookupMember(builder.context, base.members, name, 'any');
  });
}

function fieldOf(builder: Builder, entity: DeclaratorEntity): Field | undefined {
  const { context } = builder;
  if (entity.specifiers.isStatic || entity.syntax.type.kind === 'function') return undefined;
  let type = underlying(typeOfDeclarator(context, entity));
  while (type.kind === 'array') type = underlying(type.element);
  const fieldClass = classEntityOf(context, type);
  const special = fieldClass && bounded(context, () => specialMembersOf(builder, fieldClass));
  if (!special || fieldClass.definition?.isComplete) return type.kind === 'function' ? undefined : { entity, type, special };
  // An interface file that restates a class often leaves its default constructor out, but never invents a deleted member.
  return { entity, type, special: { ...special, defaultConstructor: 'public', destructor: 'public' } };
}
