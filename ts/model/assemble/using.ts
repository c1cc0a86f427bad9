import { declaratorName } from '../collect/declarations.js';
import type { ClassEntity, DeclaratorEntity, Entry, UsingEntry } from '../entities.js';
import { basesOf } from '../resolve/bases.js';
import { lookupMember, lookupQualifier } from '../resolve/lookup.js';
import { plainName } from '../resolve/written.js';
import { packSites } from '../templates/packs.js';
import { UNQUALIFIED } from '../type-operations.js';
import type { Builder } from './builder.js';
import { ownPlacement, type Placement, subjectOf } from './declarators.js';
import { overrideKey } from './overriding.js';
import { copyKind } from './special-members.js';

/** A function or variable, with where it is wrapped. */
export interface Member {
  readonly entity: DeclaratorEntity;
  readonly placement: Placement;
}

/** The functions and variables that stand among a class's entries, with those that %template makes. */
export function declaratorsIn(entries: readonly Entry[]): DeclaratorEntity[] {
  const found: DeclaratorEntity[] = [];
  for (const entry of entries) {
    if (entry.kind === 'declarator') found.push(entry);
    else if (entry.kind === 'instantiation') found.push(...entry.results.filter((result) => result.kind === 'declarator'));
  }
  return found.filter((entity) => !entity.specifiers.isFriend);
}

/** Every function and variable of the class itself, with what its using-declarations bring in. */
export function membersOf(builder: Builder, entity: ClassEntity): Member[] {
  const entries = [...entity.earlyEntries, ...entity.entries];
  const used = entries.flatMap((entry) => (entry.kind === 'using' ? builder.quietly(() => usedMembers(builder, entity, entry)) : []));
  return [...declaratorsIn(entries).map((each) => ({ entity: each, placement: ownPlacement(each) })), ...used];
}

/** What `using Base::name` adds to the class, less what the class declares itself. */
export function usedMembers(builder: Builder, derived: ClassEntity, entry: UsingEntry): readonly Member[] {
  const known = builder.usedMembers.get(entry);
  if (known) return known;
  builder.usedMembers.set(entry, []);
  const { context } = builder;
  const { name } = entry.syntax;
  const own = ownKeys(builder, derived);
  const members = packSites({ kind: 'named', name, keyword: undefined, ...UNQUALIFIED }, entry).flatMap((site) => {
    const base = lookupQualifier(context, name, site).scope?.owner;
    if (!base || base === derived) return [];
    basesOf(context, base);
    const isConstructor = name.last.name === name.scope.at(-1)?.name || name.last.name === base.name;
    if (isConstructor && !basesOf(context, derived).some(({ entity }) => !entity || entity === base)) {
      builder.warn(
        329,
        entry.syntax.location,
        `'${base.name}' is not an immediate base of '${derived.name}' (ignored).`,
        derived.declaration.features,
      );
      return [];
    }
    const found = isConstructor ? constructorsOf(builder, base) : namedIn(builder, base, declaratorName(entry.syntax));
    if (found.length === 0 && !isConstructor && base.definition && !lookupMember(context, base.members, name.last.name, 'any')) {
      if (name.last.name !== 'operator =')
        builder.warn(315, entry.syntax.location, `Nothing known about '${plainName(name)}'.`, derived.declaration.features);
    }
    return found
      .filter(({ entity }) => !own.has(overrideKey(builder, entity) || entity.name))
      .flatMap((member) => adopt(builder, derived, entry, member));
  });
  builder.usedMembers.set(entry, members);
  return members;
}

function ownKeys(builder: Builder, entity: ClassEntity): ReadonlySet<string> {
  const keys =
    builder.ownKeys.get(entity) ??
    new Set(declaratorsIn(entity.entries).flatMap((each) => (each.isExtension ? [] : overrideKey(builder, each) || each.name)));
  builder.ownKeys.set(entity, keys);
  return keys;
}

/** Without the constructors. */
function membersByName(builder: Builder, entity: ClassEntity): ReadonlyMap<string, readonly Member[]> {
  const known = builder.membersByName.get(entity);
  if (known) return known;
  const index = new Map<string, Member[]>();
  for (const member of membersOf(builder, entity)) {
    const { name, syntax } = member.entity;
    if (syntax.role !== 'constructor' && !index.get(name)?.push(member)) index.set(name, [member]);
  }
  builder.membersByName.set(entity, index);
  return index;
}

function constructorsOf(builder: Builder, base: ClassEntity): Member[] {
  const isInherited = (entity: DeclaratorEntity): boolean =>
    entity.syntax.role === 'constructor' &&
    !entity.isExtension &&
    copyKind(builder.context, entity.scope.owner ?? base, entity) === undefined;
  return membersOf(builder, base).filter(({ entity }) => isInherited(entity));
}

/** From the class itself, or else from the nearest bases that have the name. */
function namedIn(builder: Builder, start: ClassEntity, name: string): Member[] {
  const found: Member[] = [];
  const owners = new Set([start]);
  for (const owner of owners) {
    const own = membersByName(builder, owner).get(name) ?? [];
    found.push(...own);
    if (own.length === 0) for (const { entity } of basesOf(builder.context, owner)) if (entity) owners.add(entity);
  }
  return found;
}

/** What is ignored in the base stays ignored, and keeps the features that it has there. */
function adopt(builder: Builder, derived: ClassEntity, entry: UsingEntry, { entity, placement }: Member): Member[] {
  const verdict = builder.rules.judge(subjectOf(builder, entity, placement, undefined));
  const isConstructor = entity.syntax.role === 'constructor';
  if (placement.access === 'private' || (verdict.isIgnored && verdict.rule?.reach !== 'bare') || (verdict.isIgnored && !isConstructor))
    return [];
  const access = isConstructor ? placement.access : entry.access;
  return [{ entity, placement: { scope: derived.members, access, time: entry.time, inherited: verdict.layers } }];
}
