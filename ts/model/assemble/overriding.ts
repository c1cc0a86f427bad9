import type { InheritedContract } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity } from '../entities.js';
import { ancestorsOf, basesOf } from '../resolve/bases.js';
import { functionTypeOf } from '../resolve/types.js';
import { canonical, pointerTo } from '../type-operations.js';
import { typeKey } from '../type-spelling.js';
import type { Builder } from './builder.js';
import { ownPlacement, subjectOf } from './declarators.js';
import { parametersKey } from './symbol-table.js';

const FEW_OVERLOADS = 8;

/** Equal for a method and those that it overrides or hides; "" for a variable. */
export function overrideKey(builder: Builder, entity: DeclaratorEntity): string {
  let key = builder.overrideKeys.get(entity);
  if (key !== undefined) return key;
  const type = functionTypeOf(builder.context, entity);
  key = '';
  if (type) {
    const name =
      entity.syntax.role === 'conversion' ? typeKey(canonical(type.result)) : entity.syntax.role === 'constructor' ? '' : entity.name;
    const parameters = type.parameters.map((parameter) => {
      const actual = canonical(parameter.type);
      return { name: '', type: actual.kind === 'array' ? pointerTo(actual.element) : actual };
    });
    key = `${name}(${parametersKey(parameters)})${type.isConst ? 'c' : ''}${type.isVolatile ? 'v' : ''}${type.refQualifier}`;
  }
  builder.overrideKeys.set(entity, key);
  return key;
}

/** What the class itself declares in C++, as opposed to friends and what %extend adds. */
export function ownDeclarators(entity: ClassEntity): DeclaratorEntity[] {
  return entity.entries.filter(
    (entry): entry is DeclaratorEntity =>
      entry.kind === 'declarator' && !entry.isExtension && !entry.specifiers.isFriend && !entry.instance,
  );
}

function declaredLike(builder: Builder, owner: ClassEntity, method: DeclaratorEntity): DeclaratorEntity | undefined {
  const isMany = (owner.members.slots.get(method.name)?.overloads?.length ?? 0) > FEW_OVERLOADS;
  const candidates = isMany
    ? undefined
    : method.syntax.role === 'conversion'
      ? ownDeclarators(owner)
      : owner.members.declarators(method.name);
  const key = overrideKey(builder, method);
  if (candidates) return candidates.find((candidate) => overrideKey(builder, candidate) === key);
  let index = builder.declaratorsByKey.get(owner);
  if (!index)
    builder.declaratorsByKey.set(
      owner,
      (index = new Map(
        ownDeclarators(owner)
          .reverse()
          .map((each) => [overrideKey(builder, each), each]),
      )),
    );
  return index.get(key);
}

function isMarkedVirtual({ specifiers, syntax }: DeclaratorEntity): boolean {
  return specifiers.isVirtual || syntax.isOverride || syntax.ending === 'pure';
}

export function isVirtual(builder: Builder, method: DeclaratorEntity): boolean {
  const { context } = builder;
  if (method.isExtension || method.instance) return false;
  if (isMarkedVirtual(method)) return true;
  const { owner } = method.scope;
  if (!owner || !context.virtualNames.has(method.name) || method.specifiers.isStatic) return false;
  const result = builder.virtualities.get(method) ?? nearestOverridden(builder, owner, method).some((each) => isVirtual(builder, each));
  builder.virtualities.set(method, result);
  return result;
}

/** The first declaration of the same signature along each line of inheritance. */
function nearestOverridden(builder: Builder, owner: ClassEntity, method: DeclaratorEntity): DeclaratorEntity[] {
  const found: DeclaratorEntity[] = [];
  const seen = new Set([owner]);
  for (const each of seen) {
    const match = each === owner ? undefined : declaredLike(builder, each, method);
    if (match) found.push(match);
    else for (const { entity } of basesOf(builder.context, each)) if (entity) seen.add(entity);
  }
  return found;
}

export function inheritedContracts(builder: Builder, method: DeclaratorEntity): InheritedContract[] | undefined {
  const { context, rules } = builder;
  const { owner } = method.scope;
  if (!owner || !rules.features.isUsed('contract')) return undefined;
  return ancestorsOf(context, owner, true).flatMap((base) => {
    const overridden = declaredLike(builder, base, method);
    const contract =
      overridden && rules.judge(subjectOf(builder, overridden, ownPlacement(overridden), undefined)).features.get('contract');
    return contract ? [{ contract, parameters: functionTypeOf(context, overridden)?.parameters ?? [] }] : [];
  });
}

/** The pure virtual methods, own and inherited, that leave the class abstract. */
export function pureMethodsOf(builder: Builder, entity: ClassEntity): readonly DeclaratorEntity[] {
  const known = builder.pureMethods.get(entity);
  if (known) return known;
  const bases = basesOf(builder.context, entity);
  const inherited = new Set(bases.flatMap((base) => (base.entity ? pureMethodsOf(builder, base.entity) : [])));
  const isDominated = bases.length > 1 && inherited.size > 0 ? dominanceIn(builder, entity) : undefined;
  const remaining = [...inherited].filter(
    (method) =>
      method.syntax.role !== 'destructor' &&
      !declaredLike(builder, entity, method) &&
      !isOverriddenByName(builder, entity, method) &&
      !isDominated?.(method),
  );
  const pure = [...ownDeclarators(entity).filter((member) => member.syntax.ending === 'pure'), ...remaining];
  builder.pureMethods.set(entity, pure);
  return pure;
}

/** `override` can mean nothing else when the bases have one signature of that name, even if it spells an unknown type otherwise. */
function isOverriddenByName(builder: Builder, entity: ClassEntity, pure: DeclaratorEntity): boolean {
  const { context } = builder;
  if (!entity.members.declarators(pure.name).some((own) => own.syntax.isOverride)) return false;
  const key = overrideKey(builder, pure);
  const ancestors = ancestorsOf(context, entity, false);
  return (
    [entity, ...ancestors].every((each) => basesOf(context, each).every((base) => base.entity)) &&
    ancestors.every((each) => each.members.declarators(pure.name).every((other) => overrideKey(builder, other) === key))
  );
}

/** In a diamond, one side's override of a virtual base's method serves for the other side too. */
function dominanceIn(builder: Builder, entity: ClassEntity): (pure: DeclaratorEntity) => boolean {
  const { context } = builder;
  const ancestors = ancestorsOf(context, entity, false);
  const shared = new Set(ancestors.flatMap((each) => basesOf(context, each).flatMap((base) => (base.isVirtual && base.entity) || [])));
  for (const each of shared) for (const base of basesOf(context, each)) if (base.entity) shared.add(base.entity);
  return (pure) => {
    const { owner } = pure.scope;
    if (!owner || !shared.has(owner)) return false;
    return ancestors.some((each) => declaredLike(builder, each, pure) !== undefined && ancestorsOf(context, each, false).includes(owner));
  };
}
