import type { BaseSyntax } from '../../parse/syntax.js';
import { LimitExceeded, limits } from '../../source/limits.js';
import type { Context } from '../context.js';
import type { ClassEntity, ResolvedBase, Site } from '../entities.js';
import { expandInstance } from '../templates/instances.js';
import { packSites } from '../templates/packs.js';
import { UNQUALIFIED } from '../type-operations.js';
import { classEntityOf } from './lookup.js';
import { shortenChain } from './source-order.js';
import { resolveType } from './types.js';

/** The direct bases. A base that would close a cycle, or that is never defined, has no entity. */
export function basesOf(context: Context, entity: ClassEntity): readonly ResolvedBase[] {
  if (entity.bases === 'resolving') return [];
  if (entity.bases) return entity.bases;
  expandInstance(context, entity);
  const { definition } = entity;
  if (!definition || definition.syntax.bases.length === 0) return [];
  if (!entity.members.instance) shortenChain(context, definition.position);
  entity.bases = 'resolving';
  const site = { scope: entity.members.parent ?? context.fileScope, position: definition.position };
  const subject = { name: entity.name, location: definition.syntax.location };
  const resolved =
    context.limiter.type(subject, () => definition.syntax.bases.flatMap((base) => resolveBase(context, entity, base, site))) ?? [];
  for (const base of resolved) entity.ancestry = Math.max(entity.ancestry, 1 + (base.entity?.ancestry ?? 0));
  if (entity.ancestry > limits.inheritanceDepth) {
    throw new LimitExceeded(subject.location, `The bases of '${entity.name}' go more than ${limits.inheritanceDepth} levels deep`);
  }
  return (entity.bases = resolved);
}

function resolveBase(context: Context, derived: ClassEntity, base: BaseSyntax, site: Site): ResolvedBase[] {
  const syntax = { kind: 'named', name: base.name, keyword: undefined, ...UNQUALIFIED } as const;
  return (base.isPackExpansion ? packSites(syntax, site) : [site]).map((each) => {
    const type = resolveType(context, syntax, each);
    const found = classEntityOf(context, type);
    const isCyclic = found?.bases === 'resolving';
    if (found && !isCyclic) basesOf(context, found);
    const access = base.access ?? (derived.keyword === 'class' ? 'private' : 'public');
    const entity = found?.definition && !isCyclic ? found : undefined;
    if (entity && (entity.instance || entity.members.parent !== derived.members.parent)) injectNames(context, entity);
    return { location: base.location, type, entity, access, isAccessImplied: !base.access, isVirtual: base.isVirtual, isCyclic };
  });
}

/** A base's name is a member of the derived class, which matters only where ordinary lookup would not find it. */
function injectNames(context: Context, base: ClassEntity): void {
  const pending = [base];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (context.injectedClasses.has(next)) continue;
    context.injectedClasses.add(next);
    context.memberNames.add(next.name);
    for (const { entity } of basesOf(context, next)) if (entity) pending.push(entity);
  }
}

/** Every class that `entity` derives from, depth first and each once; with `publicOnly`, along public inheritance alone. */
export function ancestorsOf(context: Context, entity: ClassEntity, publicOnly: boolean): ClassEntity[] {
  const found = new Set<ClassEntity>();
  const pending = [entity];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (found.has(next)) continue;
    found.add(next);
    for (const base of [...basesOf(context, next)].reverse()) {
      if (base.entity && (!publicOnly || base.access === 'public')) pending.push(base.entity);
    }
  }
  return [...found].slice(1);
}
