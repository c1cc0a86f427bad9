import type { FunctionDeclaration, VariableDeclaration } from '../declarations.js';
import type { ClassEntity } from '../entities.js';
import { ancestorsOf } from '../resolve/bases.js';
import { classEntityOf } from '../resolve/lookup.js';
import { functionTypeOf, typeOfDeclarator } from '../resolve/types.js';
import { isConstObject, underlying } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Builder } from './builder.js';
import { subjectOf } from './declarators.js';
import { buildFunction } from './functions.js';
import type { SymbolTable } from './symbol-table.js';
import { type Member, membersOf } from './using.js';
import { buildVariable, immutable } from './variables.js';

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

/** The class that a chain of `operator->` ends at, with its qualifiers. */
export function arrowTarget(builder: Builder, entity: ClassEntity): Type | undefined {
  const seen = new Set([entity]);
  for (let result = arrowResult(builder, entity); result;) {
    const type = underlying(result);
    if (type.kind === 'pointer') return type.target;
    const next = classEntityOf(builder.context, type.kind === 'reference' ? type.target : type);
    if (!next || seen.has(next)) break;
    seen.add(next);
    ancestorsOf(builder.context, next, true);
    result = arrowResult(builder, next);
  }
  return undefined;
}

/** The public members of `target` and its bases, less those whose names the smart pointer or a derived class has taken. */
export function membersThroughArrow(builder: Builder, pointer: ClassEntity, target: Type, taken: SymbolTable): Reached[] {
  const { context } = builder;
  const entity = classEntityOf(context, target);
  if (!entity || entity === pointer) return [];
  const reached: Reached[] = [];
  const hidden = new Set<string>();
  for (const owner of [entity, ...ancestorsOf(context, entity, true)]) {
    const members = membersOf(builder, owner).filter(({ entity: member }) => !hidden.has(member.name));
    for (const member of members) {
      hidden.add(member.entity.name);
      const { role } = member.entity.syntax;
      if (member.placement.access !== 'public' || role === 'constructor' || role === 'destructor') continue;
      reached.push(...builder.quietly(() => reach(builder, member, isConstObject(target))));
    }
  }
  const unclaimed = reached.filter(({ perlName }) => !taken.has(perlName));
  return unclaimed.flatMap((each): Reached[] =>
    each.kind === 'function' ? taken.claimFunction(each, pointer.members, true) : taken.claim(each, pointer.members, true) ? [each] : [],
  );
}

function reach(builder: Builder, { entity, placement }: Member, isConst: boolean): Reached[] {
  const { context } = builder;
  if (functionTypeOf(context, entity)) {
    const callable = buildFunction(builder, entity, placement).filter((each) => !isConst || each.isConst || each.role === 'static');
    return callable.map((each) => ({ ...each, throughArrow: true, virtuality: 'none' }));
  }
  const found = buildVariable(builder, entity, placement);
  if (!found) return [];
  const features = isConst ? immutable(found.features) : found.features;
  if (found.kind === 'variable') return [{ ...found, features, role: 'member', throughArrow: true }];
  if (entity.isExtension) return [];
  const rest = {
    role: 'member',
    isBitField: false,
    access: 'public',
    extension: undefined,
    throughArrow: true,
    linkage: 'inline',
  } as const;
  const { location, name, qualifiedName, perlName, documentation } = found;
  return [
    {
      kind: 'variable',
      location,
      name,
      qualifiedName,
      perlName,
      features,
      documentation,
      type: typeOfDeclarator(context, entity),
      ...rest,
    },
  ];
}
