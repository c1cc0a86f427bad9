import type { Director, DirectorMethod, FunctionDeclaration } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity } from '../entities.js';
import { ancestorsOf, basesOf } from '../resolve/bases.js';
import { functionTypeOf } from '../resolve/types.js';
import { type Builder, isIdentifier } from './builder.js';
import { ownPlacement } from './declarators.js';
import { declareFunction, formsOf } from './functions.js';
import { blankMember } from './implicit-members.js';
import { isVirtual, overrideKey, ownDeclarators } from './overriding.js';
import { specialMembersOf } from './special-members.js';
import { type Member, membersOf } from './using.js';

export function hasModuleOption({ context }: Builder, name: string): boolean {
  return (context.module?.options.get(name) ?? '0') !== '0';
}

/** The last declaration of each virtual method, inherited ones first. */
function virtualMethodsOf(builder: Builder, entity: ClassEntity): ReadonlyMap<string, DeclaratorEntity> {
  const known = builder.virtualMethods.get(entity);
  if (known) return known;
  const methods = new Map<string, DeclaratorEntity>();
  builder.virtualMethods.set(entity, methods);
  for (const base of basesOf(builder.context, entity)) {
    if (!base.entity || base.access === 'private') continue;
    for (const [key, method] of virtualMethodsOf(builder, base.entity)) {
      const rival = methods.get(key);
      if (!rival || overrides(builder, method, rival)) methods.set(key, method);
    }
  }
  for (const method of ownDeclarators(entity)) {
    if (isVirtual(builder, method)) methods.set(method.syntax.role === 'destructor' ? '~' : overrideKey(builder, method), method);
  }
  return methods;
}

function overrides({ context }: Builder, method: DeclaratorEntity, other: DeclaratorEntity): boolean {
  const { owner } = method.scope;
  return owner !== undefined && ancestorsOf(context, owner, false).some((ancestor) => ancestor === other.scope.owner);
}

export interface DirectorPlan {
  readonly director: Director;
  /** The protected virtual methods that come from bases, which the class wraps as its own. */
  readonly inheritedProtected: readonly Member[];
}

export function buildDirector(builder: Builder, entity: ClassEntity): DirectorPlan | undefined {
  const { features, qualifiedName } = entity.declaration;
  const isAllowed = hasModuleOption(builder, 'directors') || builder.context.settings.features.has('director');
  const isWanted = isAllowed && features.has('director') && !features.has('nodirector');
  if (!isWanted || entity.definition?.syntax.isFinal || !builder.context.settings.cplusplus) return undefined;
  const virtuals = virtualMethodsOf(builder, entity);
  const destructor = ownDeclarators(entity).find((member) => member.syntax.role === 'destructor');
  const declared = destructor && inFull(builder, { entity: destructor, placement: ownPlacement(destructor) })?.method;
  if (declared && destructor.syntax.isFinal) {
    builder.warn(525, declared.location, `Destructor is final, ${qualifiedName} cannot be a director class.`, declared.features);
  }
  if (virtuals.size === 0 || destructor?.syntax.isFinal || specialMembersOf(builder, entity).destructor === 'private') return undefined;
  const constructors = directorConstructors(builder, entity);
  const methods: DirectorMethod[] = [];
  const inheritedProtected: Member[] = [];
  for (const method of virtuals.values()) {
    const made = directorMethod(builder, entity, method);
    if (made) methods.push(made);
    if (made && method.access === 'protected' && method.scope.owner !== entity) {
      inheritedProtected.push({ entity: method, placement: ownPlacement(method) });
    }
  }
  return { director: { methods, constructors, destructor: declared }, inheritedProtected };
}

function inFull(
  builder: Builder,
  { entity, placement }: Member,
): { method: FunctionDeclaration; isIgnored: boolean; isOff: boolean } | undefined {
  const type = functionTypeOf(builder.context, entity);
  if (!type || entity.syntax.ending === 'deleted') return undefined;
  const forms = formsOf(builder, entity, type, placement);
  const [longest] = forms;
  const { verdict } = longest;
  const isSpecial = entity.syntax.role === 'constructor' || entity.syntax.role === 'destructor';
  const name = isSpecial ? (placement.scope.owner?.declaration.perlName ?? '') : (verdict.newName ?? entity.name);
  const form = { ...longest, requiredCount: forms.at(-1)?.requiredCount ?? longest.requiredCount };
  return {
    method: declareFunction(builder, entity, type, placement, form, name),
    isIgnored: verdict.isIgnored || !isIdentifier(name),
    isOff: verdict.features.has('nodirector') || verdict.disabled.has('director'),
  };
}

function directorMethod(builder: Builder, entity: ClassEntity, method: DeclaratorEntity): DirectorMethod | undefined {
  const { owner } = method.scope;
  const isPure = method.syntax.ending === 'pure';
  if (!owner || method.syntax.role === 'destructor' || method.syntax.isFinal || (method.access === 'private' && !isPure)) return undefined;
  const placement = ownPlacement(method);
  const found = inFull(builder, { entity: method, placement });
  // `%nodirector Derived::f` may name a method that Derived only inherits.
  const time = entity.instance?.request?.time ?? entity.definition?.time ?? 0;
  const asInherited =
    owner === entity ? undefined : inFull(builder, { entity: method, placement: { ...placement, scope: entity.members, time } });
  const isExcluded = method.access === 'protected' && entity.declaration.features.has('nodirprot');
  const isOff = isExcluded || (found?.isOff ?? true) || (asInherited?.method.features.has('nodirector') ?? false);
  if (!found || (isOff && !isPure)) return undefined;
  return { method: found.method, declaredIn: owner.type, isIgnored: found.isIgnored };
}

function directorConstructors(builder: Builder, entity: ClassEntity): FunctionDeclaration[] {
  const declared = membersOf(builder, entity).filter((member) => member.entity.syntax.role === 'constructor' && !member.entity.isExtension);
  const usable = declared
    .filter(({ placement }) => placement.access !== 'private')
    .flatMap((member) => inFull(builder, member)?.method ?? []);
  const hasImplicit =
    declared.every((member) => member.entity.scope.owner !== entity) && usable.every(({ requiredCount }) => requiredCount > 0);
  if (hasImplicit && specialMembersOf(builder, entity).defaultConstructor !== 'private')
    usable.push(blankMember(entity, 'constructor', [], 'public'));
  return usable;
}
