import type { FunctionDeclaration, Item, VariableDeclaration } from '../declarations.js';
import type { ClassEntity } from '../entities.js';
import { ancestorsOf } from '../resolve/bases.js';
import { classEntityOf } from '../resolve/lookup.js';
import { functionTypeOf, typeOfDeclarator } from '../resolve/types.js';
import { expandInstance } from '../templates/instances.js';
import { isConstObject, underlying } from '../type-operations.js';
import type { Type } from '../types.js';
import { type ArrowRoute, forwardFunction, forwardVariable } from './arrow-extensions.js';
import type { Builder } from './builder.js';
import { subjectOf } from './declarators.js';
import { buildFunction } from './functions.js';
import type { SymbolTable } from './symbol-table.js';
import { type Member, membersOf } from './using.js';
import { buildVariable, immutable } from './variables.js';

const LONGEST_CHAIN = 64;

type Reached = FunctionDeclaration | VariableDeclaration;

/** What the class's own `operator->` returns, preferring the non-const one. */
function arrowResult(builder: Builder, entity: ClassEntity): Type | undefined {
  const { context, rules } = builder;
  if (!entity.members.slots.has('operator ->') && !entity.entries.concat(entity.earlyEntries).some(isArrow)) return undefined;
  const types = membersOf(builder, entity)
    .filter(({ entity: member, placement }) => member.name === 'operator ->' && placement.access === 'public')
    .filter(({ entity: member, placement }) => !rules.judge(subjectOf(builder, member, placement, undefined)).isIgnored)
    .map(({ entity: member }) => functionTypeOf(context, member));
  return (types.find((type) => !type?.isConst) ?? types[0])?.result;
}

function isArrow(entry: ClassEntity['entries'][number]): boolean {
  return entry.kind === 'declarator' && entry.name === 'operator ->';
}

/** The class that a chain of `operator->` ends at, with its qualifiers, and the chain's length. */
function arrowTarget(builder: Builder, entity: ClassEntity): { target: Type; hops: number } | undefined {
  const seen = new Set([entity]);
  for (let result = arrowResult(builder, entity); result;) {
    const type = underlying(result);
    if (type.kind === 'pointer') return { target: type.target, hops: seen.size };
    const next = classEntityOf(builder.context, type.kind === 'reference' ? type.target : type);
    if (!next || seen.has(next) || seen.size > LONGEST_CHAIN) break;
    seen.add(next);
    expandInstance(builder.context, next);
    result = arrowResult(builder, next);
  }
  return undefined;
}

/** The public members of what the class points to and of its bases, less those whose names the class or a derived one has taken. */
export function membersThroughArrow(builder: Builder, pointer: ClassEntity, taken: SymbolTable): Item[] {
  const { context } = builder;
  const found = arrowTarget(builder, pointer);
  const entity = found && classEntityOf(context, found.target);
  if (!entity || entity === pointer) return [];
  const reached: [ArrowRoute, Reached][] = [];
  const hidden = new Set<string>();
  for (const owner of [entity, ...ancestorsOf(context, entity, true)]) {
    const members = membersOf(builder, owner).filter(({ entity: member }) => !hidden.has(member.name));
    for (const member of members) {
      hidden.add(member.entity.name);
      const { role } = member.entity.syntax;
      if (member.placement.access !== 'public' || role === 'constructor' || role === 'destructor') continue;
      for (const each of builder.quietly(() => reach(builder, member, isConstObject(found.target)))) {
        if (!taken.has(each.perlName)) reached.push([{ pointer, owner, hops: found.hops }, each]);
      }
    }
  }
  return reached.flatMap(([route, each]) => adopt(route, each, taken));
}

function reach(builder: Builder, { entity, placement }: Member, isConst: boolean): Reached[] {
  const { context } = builder;
  if (functionTypeOf(context, entity)) {
    return buildFunction(builder, entity, placement).filter((each) => !isConst || each.isConst || each.role === 'static');
  }
  const found = buildVariable(builder, entity, placement);
  if (!found || (entity.isExtension && entity.specifiers.isStatic)) return [];
  const features = isConst ? immutable(found.features) : found.features;
  if (found.kind === 'variable') return [{ ...found, features, role: 'member' }];
  const { location, name, qualifiedName, perlName, documentation } = found;
  const type = typeOfDeclarator(context, entity);
  const asMember = { role: 'member', isBitField: false, access: 'public', extension: undefined, linkage: 'inline' } as const;
  return [{ kind: 'variable', location, name, qualifiedName, perlName, features, documentation, type, throughArrow: true, ...asMember }];
}

/** Static members too are reached through an object. */
function adopt(route: ArrowRoute, member: Reached, taken: SymbolTable): Item[] {
  const scope = route.pointer.members;
  if (member.kind === 'function') {
    const method: FunctionDeclaration = member.extension
      ? forwardFunction(route, member)
      : { ...member, role: 'method', throughArrow: true };
    return taken.claimFunction({ ...method, virtuality: 'none' }, scope, true);
  }
  if (!taken.claim(member, scope, true)) return [];
  return member.extension ? forwardVariable(route, member) : [{ ...member, throughArrow: true }];
}
