import type { ClassEntity, DeclaratorEntity } from '../entities.js';
import { ancestorsOf, basesOf } from '../resolve/bases.js';
import { classEntityOf } from '../resolve/lookup.js';
import { functionTypeOf } from '../resolve/types.js';
import { underlying } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Builder } from './builder.js';
import { specialMembersOf } from './special-members.js';

/** A nested class that nobody asked for must not break a build, so what depends on types that the interface never defines is left out. */

const PLAIN_VALUES = /^(?:(?:std::)?(?:u?int\w+|s?size|ptrdiff|wchar|char\d+|time|off)_t|std::w?string(?:_view)?)$/;
const EMPTY_BY_DEFAULT = /^std::(?:vector|deque|list|(?:unordered_)?(?:multi)?(?:map|set)|(?:unique|shared|weak)_ptr|optional|function)$/;

function definedClassOf({ context }: Builder, type: Type): ClassEntity | undefined {
  const entity = classEntityOf(context, type);
  if (entity) basesOf(context, entity);
  return entity?.definition && entity;
}

/** A base that is not defined may leave the class abstract. */
function hasKnownBases({ context }: Builder, entity: ClassEntity): boolean {
  return [entity, ...ancestorsOf(context, entity, false)].every((each) => basesOf(context, each).every((base) => base.entity));
}

export function isSureToCopy(builder: Builder, type: Type): boolean {
  const actual = underlying(type);
  if (actual.kind === 'array') return isSureToCopy(builder, actual.element);
  if (actual.kind !== 'named' || actual.meaning.kind === 'enum' || PLAIN_VALUES.test(actual.name)) return true;
  const entity = definedClassOf(builder, actual);
  return entity !== undefined && specialMembersOf(builder, entity).copyConstructor === 'public';
}

export function isSureToCompile(builder: Builder, owner: ClassEntity, member: DeclaratorEntity): boolean {
  const { syntax, specifiers } = member;
  if (member.isExtension || syntax.role === 'destructor') return true;
  const type = functionTypeOf(builder.context, member);
  // A static member that the library does not export would stop the module from loading.
  if (!type) return !specifiers.isStatic || syntax.initializer !== undefined;
  // A function in a template need not compile until it is called.
  if (owner.members.instance && !owner.instance) return false;
  if (syntax.role === 'constructor' && !hasKnownBases(builder, owner)) return false;
  return [type.result, ...type.parameters.map((parameter) => parameter.type)].every((each) => isSureToCopy(builder, each));
}

export function isSureToConstruct(builder: Builder, entity: ClassEntity): boolean {
  const known = builder.sureToConstruct.get(entity);
  if (known !== undefined) return known;
  builder.sureToConstruct.set(entity, true);
  const isSure = (part: ClassEntity | undefined): boolean => part !== undefined && isSureToConstruct(builder, part);
  const isPlain = (type: Type): boolean =>
    type.kind !== 'named' || type.meaning.kind === 'enum' || PLAIN_VALUES.test(type.name) || EMPTY_BY_DEFAULT.test(type.name);
  const result =
    basesOf(builder.context, entity).every((base) => isSure(base.entity)) &&
    specialMembersOf(builder, entity).copiedFields.every((type) => isPlain(type) || isSure(definedClassOf(builder, type)));
  builder.sureToConstruct.set(entity, result);
  return result;
}
