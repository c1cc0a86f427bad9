import type { Context } from '../context.js';
import type { Access } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity, TemplateDefinition } from '../entities.js';
import { ancestorsOf, basesOf } from '../resolve/bases.js';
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
  readonly copiedFields: readonly Type[];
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
  copiedFields: [],
  assignment: 'public',
  destructor: 'public',
};

const NEEDS_ARGUMENTS =
  /^std::(?:(?:logic|domain|length|runtime|range|overflow|underflow)_error|invalid_argument|out_of_range|w?(?:i|o|io)stream)$/;

/** For the standard classes that headers derive from without the interface defining them. */
function standardSpecialMembers(type: Type): SpecialMembers | undefined {
  const actual = underlying(type);
  return actual.kind === 'named' && NEEDS_ARGUMENTS.test(actual.name) ? { ...ALL_PUBLIC, defaultConstructor: 'private' } : undefined;
}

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

type Operation = 'defaultConstructor' | 'copyConstructor' | 'assignment' | 'destructor';

/** The access of a special member: the declared one's, or else public if the compiler can define it. */
function accessOf(declared: DeclaratorEntity | undefined, isDefinable: boolean, isSuppressed: boolean): Access {
  if (!declared) return isDefinable && !isSuppressed ? 'public' : 'private';
  const { ending } = declared.syntax;
  return ending === 'deleted' || (ending === 'defaulted' && !isDefinable) ? 'private' : declared.access;
}

function takesNothing(context: Context, constructor: DeclaratorEntity): boolean {
  const [first] = functionTypeOf(context, constructor)?.parameters ?? [];
  return !first || first.value !== undefined || first.type.kind === 'varargs';
}

/** Whether the class has constructor templates, none of which can stand in for a default constructor. */
function needsArguments({ members, name }: ClassEntity): boolean {
  const takesOnlyPack = ({ syntax }: TemplateDefinition): boolean => {
    const type = syntax.declarators[0]?.type;
    return type?.kind === 'function' && type.parameters[0]?.isPack === true;
  };
  return members.slots.get(name)?.templates?.definitions.every((definition) => !takesOnlyPack(definition)) ?? false;
}

function needsInitializer({ type, entity }: Field): boolean {
  return type.kind === 'reference' || (isConstObject(type) && type.kind !== 'named' && !entity.isHoisted);
}

function deriveSpecialMembers(builder: Builder, entity: ClassEntity): SpecialMembers {
  const { context } = builder;
  const bases = basesOf(context, entity).flatMap((base) =>
    base.entity ? specialMembersOf(builder, base.entity) : (standardSpecialMembers(base.type) ?? []),
  );
  const members = ownDeclarators(entity);
  const fields = members.flatMap((member) => fieldOf(builder, member) ?? []);
  const partsAllow = (operation: Operation, parts = fields): boolean =>
    bases.every((base) => base[operation] !== 'private') && parts.every(({ special }) => !special || special[operation] === 'public');

  const constructors = members.filter((member) => member.syntax.role === 'constructor');
  const assignments = members.filter((member) => member.name === 'operator =');
  const taking = (kind: ReturnType<typeof copyKind>, list: DeclaratorEntity[]): DeclaratorEntity | undefined =>
    list.find((member) => copyKind(context, entity, member) === kind);
  const hasMove = taking('move', [...constructors, ...assignments]) !== undefined;
  const constCopy = taking('const', constructors);
  const copy = constCopy ?? taking('mutable', constructors);
  const defaultConstructor = constructors.find((member) => takesNothing(context, member));
  const destructor = members.find((member) => member.syntax.role === 'destructor');

  const uninitialized = fields.filter((field) => !field.entity.syntax.initializer);
  const lacksValue = entity.keyword !== 'union' && entity.definition?.isComplete === true && uninitialized.some(needsInitializer);
  const canDestroy = partsAllow('destructor');
  const canInitialize = canDestroy && !lacksValue && partsAllow('defaultConstructor', uninitialized);
  const canAssign = partsAllow('assignment') && !fields.some(({ type }) => type.kind === 'reference' || isConstObject(type));
  return {
    defaultConstructor: accessOf(defaultConstructor, canInitialize, constructors.length > 0 || needsArguments(entity)),
    copyConstructor: accessOf(copy, canDestroy && partsAllow('copyConstructor'), hasMove),
    copiesConst: copy ? copy === constCopy : [...bases, ...fields.map(({ special }) => special)].every((part) => !part || part.copiesConst),
    copiedFields: copy && copy.syntax.ending !== 'defaulted' ? [] : fields.map(({ type }) => type),
    assignment: accessOf(taking('const', assignments) ?? taking('mutable', assignments), canAssign, hasMove),
    destructor: accessOf(destructor, canDestroy, false),
  };
}

/** Whether `= default` gives a constructor that the compiler then deletes. */
export function isDefaultedAsDeleted(builder: Builder, member: DeclaratorEntity): boolean {
  const { owner } = member.scope;
  if (!owner || member.syntax.ending !== 'defaulted' || member.syntax.role !== 'constructor') return false;
  const special = specialMembersOf(builder, owner);
  if (takesNothing(builder.context, member)) return special.defaultConstructor === 'private';
  return copyKind(builder.context, owner, member) !== 'move' && special.copyConstructor === 'private';
}

/** Whether a wrapper may use `new` or `delete` on the class, which can declare or inherit an operator that forbids it. */
export function allows(builder: Builder, entity: ClassEntity, keyword: 'new' | 'delete'): boolean {
  const name = `operator ${keyword}`;
  if (!builder.context.memberNames.has(name)) return true;
  const found = lookupMember(builder.context, entity.members, name, 'any');
  const owner = found?.kind === 'declarator' ? found.scope.owner : undefined;
  if (!owner) return true;
  const isReachable = owner === entity || ancestorsOf(builder.context, entity, true).includes(owner);
  const isRepublished = entity.members.slots.get(name)?.redirections !== undefined;
  return (
    isRepublished ||
    (isReachable && owner.members.declarators(name).some((each) => each.access === 'public' && each.syntax.ending !== 'deleted'))
  );
}

function fieldOf(builder: Builder, entity: DeclaratorEntity): Field | undefined {
  const { context } = builder;
  if (entity.specifiers.isStatic || entity.syntax.type.kind === 'function') return undefined;
  let type = underlying(typeOfDeclarator(context, entity));
  while (type.kind === 'array') type = underlying(type.element);
  const fieldClass = classEntityOf(context, type);
  const subject = { name: entity.name, location: entity.syntax.location };
  const special =
    fieldClass && (builder.specialMembers.get(fieldClass) ?? context.limiter.type(subject, () => specialMembersOf(builder, fieldClass)));
  if (!special || fieldClass.definition?.isComplete) return type.kind === 'function' ? undefined : { entity, type, special };
  // An interface file that restates a class often leaves its default constructor out, but never invents a deleted member.
  return { entity, type, special: { ...special, defaultConstructor: 'public', destructor: 'public' } };
}
