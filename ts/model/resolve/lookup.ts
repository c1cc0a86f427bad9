import type { NameComponent, QualifiedName } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { ClassEntity, Entity, Redirection, Site } from '../entities.js';
import type { Scope, Slot } from '../scope.js';
import { expandInstance } from '../templates/instances.js';
import { underlying } from '../type-operations.js';
import { spellName } from '../type-spelling.js';
import type { NamedType, Type } from '../types.js';
import { basesOf } from './bases.js';
import { typeOfEntity, unknownComponent } from './types.js';
import { deduceDecltype } from './values.js';
import { findNamed, isHiddenClass } from './visibility.js';

/** `tag` prefers a class or enum to a typedef of the same name; `any` prefers a value to a type. */
export type Wanted = 'type' | 'tag' | 'any';

/** What the components before the last one name. `prefix` spells them for file scope even when they are unknown. */
export interface Qualifier {
  readonly scope: Scope | undefined;
  readonly prefix: string;
  readonly type?: NamedType;
  /** Set when the scope's own name holds a private type, so that only the typedef in `prefix` can spell it. */
  readonly isSpelledByAlias?: boolean;
}

export function lookupName(context: Context, name: QualifiedName, site: Site, wanted: Wanted): Entity | undefined {
  if (name.scope.length === 0 && !name.isGlobal) return lookupUnqualified(context, name.last.name, site, wanted);
  const { scope } = lookupQualifier(context, name, site);
  return scope && lookupMember(context, scope, name.last.name, wanted);
}

/** As in C++, except that what is declared later is found when nothing earlier is. */
export function lookupUnqualified(context: Context, name: string, site: Site, wanted: Wanted): Entity | undefined {
  const found =
    lookupOutwards(context, name, site.scope, wanted, site.position) ?? lookupOutwards(context, name, site.scope, wanted, Infinity);
  return found ?? (site.lastResort && search(context, site.lastResort, name, wanted, Infinity, undefined));
}

function lookupOutwards(context: Context, name: string, start: Scope, wanted: Wanted, before: number): Entity | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const found = search(context, scope, name, wanted, before, undefined);
    if (found) return found;
  }
  return undefined;
}

export function lookupMember(context: Context, scope: Scope, name: string, wanted: Wanted): Entity | undefined {
  if (scope.owner?.instance) expandInstance(context, scope.owner);
  return search(context, scope, name, wanted, Infinity, undefined);
}

function search(
  context: Context,
  scope: Scope,
  name: string,
  wanted: Wanted,
  before: number,
  seen: Set<Scope> | undefined,
): Entity | undefined {
  const slot = scope.slots.get(name);
  const owner = scope.kind === 'class' ? scope.owner : undefined;
  if (owner?.name === name && context.settings.cplusplus) return owner;
  const own = slot && fromSlot(context, slot, wanted, before);
  if (own) return own;
  if (owner) return searchBases(context, owner, name, wanted);
  if (scope.opened.length === 0) return undefined;
  const visited = seen ?? new Set([scope]);
  for (const opening of scope.opened) {
    const opened = opening.kind === 'redirection' ? openedScope(context, opening, before) : opening;
    if (!opened || visited.has(opened)) continue;
    visited.add(opened);
    const found = search(context, opened, name, wanted, before, visited);
    if (found) return found;
  }
  return undefined;
}

function fromSlot(context: Context, slot: Slot, wanted: Wanted, before: number): Entity | undefined {
  const { type, tag, value, templates } = slot;
  if (wanted === 'any' && value && value.position < before) return value;
  if (wanted === 'any' && templates && templates.position < before) return templates;
  if (wanted === 'tag' && tag && tag.position < before) return tag;
  if (type && type.position < before && (wanted !== 'tag' || !tag)) return type;
  if (tag && tag.position < before) return tag;
  for (const redirection of slot.redirections ?? []) {
    const found = redirection.position < before ? follow(context, redirection, wanted) : undefined;
    if (found) return found;
  }
  return undefined;
}

function follow(context: Context, redirection: Redirection, wanted: Wanted): Entity | undefined {
  if (redirection.isBusy) return undefined;
  redirection.isBusy = true;
  const found = lookupName(context, redirection.target, redirection, wanted);
  redirection.isBusy = false;
  return found;
}

function openedScope(context: Context, directive: Redirection, before: number): Scope | undefined {
  if (directive.position >= before) return undefined;
  if (!context.openedScopes.has(directive)) {
    context.openedScopes.set(directive, undefined);
    const found = lookupName(context, directive.target, directive, 'type');
    context.openedScopes.set(directive, found?.kind === 'namespace' || found?.kind === 'enum' ? found.members : undefined);
  }
  return context.openedScopes.get(directive);
}

function searchBases(context: Context, entity: ClassEntity, name: string, wanted: Wanted): Entity | undefined {
  const bases = basesOf(context, entity);
  if (bases.length === 0 || !context.memberNames.has(name)) return undefined;
  let memo = context.inheritedLookups.get(entity.members);
  if (!memo) context.inheritedLookups.set(entity.members, (memo = new Map<string, Entity | undefined>()));
  const key = `${wanted} ${name}`;
  if (memo.has(key)) return memo.get(key);
  let found: Entity | undefined;
  for (const base of bases) found ??= base.entity && lookupMember(context, base.entity.members, name, wanted);
  memo.set(key, found);
  return found;
}

/** The target of a using-declaration that names something the interface never declares, such as `using std::string`. */
export function redirectedName(name: string, site: Site): Redirection | undefined {
  for (let scope: Scope | undefined = site.scope; scope; scope = scope.parent) {
    const redirection = scope.slots.get(name)?.redirections?.[0];
    if (redirection) return redirection;
  }
  return undefined;
}

export function classEntityOf(context: Context, type: Type): ClassEntity | undefined {
  const actual = underlying(type);
  const entity = actual.kind === 'named' ? context.entityByMeaning.get(actual.meaning) : undefined;
  return entity?.kind === 'class' ? entity : undefined;
}

export function lookupQualifier(context: Context, name: QualifiedName, site: Site): Qualifier {
  let qualifier: Qualifier | undefined = name.isGlobal ? { scope: context.fileScope, prefix: '' } : undefined;
  for (const component of name.scope) qualifier = enter(context, qualifier, component, site);
  return qualifier ?? { scope: site.scope, prefix: '' };
}

function enter(context: Context, outer: Qualifier | undefined, component: NameComponent, site: Site): Qualifier {
  const operand = component.name === 'decltype' ? component.templateArguments?.[0] : undefined;
  if (operand) return qualifierOf(context, deduceDecltype(context, operand.tokens, site));
  const found = outer
    ? outer.scope && lookupMember(context, outer.scope, component.name, 'type')
    : lookupUnqualified(context, component.name, site, 'type');
  if (found?.kind === 'namespace') return { scope: found.members, prefix: found.members.prefix };
  const type = found && typeOfEntity(context, found, component, site);
  if (type) return qualifierOf(context, type);
  const redirection = outer ? undefined : redirectedName(component.name, site);
  const prefix = redirection ? redirection.target.scope.map(({ name }) => `${name}::`).join('') : (outer?.prefix ?? '');
  const spelled = redirection ? { ...component, name: redirection.target.last.name } : component;
  const unknown = unknownComponent(context, prefix, spelled, site);
  return { scope: undefined, prefix: `${spellName(unknown, false)}::`, type: unknown };
}

function qualifierOf(context: Context, type: Type): Qualifier {
  const actual = underlying(type);
  if (actual.kind !== 'named') return { scope: undefined, prefix: `${actual.kind === 'builtin' ? actual.name : ''}::` };
  const scope = context.entityByMeaning.get(actual.meaning)?.members;
  if (type !== actual && type.kind === 'named' && findNamed(actual, (named) => isHiddenClass(context, named))) {
    return { scope, prefix: `${spellName(type, false)}::`, isSpelledByAlias: true };
  }
  return { scope, prefix: scope?.prefix ?? `${spellName(actual, false)}::`, type: actual };
}
