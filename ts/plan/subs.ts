import { spell } from '../model/type-spelling.js';
import type { Callable } from './callable.js';
import { featureValue, symbolIn, type PerlPackage, type PlanContext } from './context.js';
import type { SubPlan, SubRole, SymbolPlan } from './module-plan.js';
import type { OverloadPlanner } from './overloads.js';
import { planWrappers, type Wrapper } from './wrapper.js';

/** One Perl sub, and the wrappers that it chooses among. */
export interface Sub extends SymbolPlan {
  readonly role: SubRole;
  readonly wrappers: Wrapper[];
  isShadowed: boolean;
}

function roleOf({ kind, owner, declaration }: Callable, context: PlanContext): SubRole {
  if (!context.settings.proxies || kind === 'destructor') return 'low-level';
  if (kind === 'getter' || kind === 'setter') return 'accessor';
  if (kind !== 'constructor') return 'aliased';
  return declaration?.perlName === owner.declaration?.perlName ? 'constructor' : 'named-constructor';
}

/** Returns whether anything could be wrapped. */
export function addCallable(callable: Callable, context: PlanContext): boolean {
  const { lowLevelName: name, owner, location } = callable;
  let sub = context.subs.get(name);
  const rival = sub?.wrappers[0]?.callable;
  if (rival && (rival.owner !== owner || roleOf(rival, context) !== roleOf(callable, context))) {
    const notes = [{ location: rival.location, message: 'the other declaration is here' }];
    if (!owner.declaration?.isUnrequested)
      context.diagnostics.error(location, `'${name}' is multiply defined in the generated module.`, { notes, hint: 'use %rename' });
    return false;
  }
  const wrappers = planWrappers(callable, context);
  if (wrappers.length === 0) return false;
  if (sub) sub.wrappers.push(...wrappers);
  else {
    const aliasAt = callable.kind === 'constructor' ? 0 : owner.prefix.length;
    sub = { name, packageIndex: owner.index, aliasAt, role: roleOf(callable, context), wrappers, isShadowed: false };
    context.subs.set(name, sub);
    owner.subs.push(sub);
  }
  for (const { body } of wrappers) context.wrappers.push(body);
  shadow(sub, callable, context);
  return true;
}

/** With %accessors: `$object->name` reads a member and `$object->name($value)` sets it, unless a method has that name. */
export function addMemberMethod(perlName: string, accessors: readonly Callable[], owner: PerlPackage, context: PlanContext): void {
  const symbol = symbolIn(owner, perlName);
  const isTaken = owner.declaration?.members.some((member) => member.kind === 'function' && member.perlName === perlName);
  if (isTaken || context.subs.has(symbol.name)) return;
  const wrappers = accessors.flatMap(({ lowLevelName }) => context.subs.get(lowLevelName)?.wrappers ?? []);
  const sub: Sub = { ...symbol, role: 'aliased', wrappers, isShadowed: false };
  context.subs.set(symbol.name, sub);
  owner.subs.push(sub);
}

/** %feature("shadow") puts Perl code in the place of a method. */
function shadow(sub: Sub, { features, owner, kind }: Callable, context: PlanContext): void {
  const code = featureValue(features, 'shadow');
  if (code === undefined || sub.isShadowed || owner.index === 0 || kind === 'getter' || kind === 'setter') return;
  sub.isShadowed = true;
  owner.perlCode.push(code.replace(/^\s*\{([^]*)\}\s*$/, '$1').replaceAll('$action', `${context.lowLevelPackage}::${sub.name}`));
}

function usageOf({ callable, groups }: Wrapper): string {
  let usage = '';
  for (const { inputs, start } of groups) {
    const parameter = inputs > 0 ? callable.parameters[start] : undefined;
    if (parameter) usage += `${usage && ','}${parameter.name || spell(parameter.type)}`;
  }
  return usage;
}

export function finishSub(sub: Sub, overloads: OverloadPlanner): SubPlan {
  const { name, packageIndex, aliasAt, wrappers } = sub;
  const [first] = wrappers;
  const entry =
    first && wrappers.length === 1
      ? { symbol: first.body.symbol, usage: usageOf(first), fewest: first.fewest, most: first.most }
      : overloads.plan(sub);
  return {
    name,
    packageIndex,
    aliasAt,
    role: sub.isShadowed ? 'low-level' : sub.role,
    symbol: entry.symbol,
    usage: entry.usage,
    fewest: entry.fewest,
    most: entry.most,
    isPlain: wrappers.every((wrapper) => wrapper.isPlain),
    writesArguments: wrappers.some((wrapper) => wrapper.writesArguments),
    takesClass: first?.callable.takesClass ?? false,
  };
}
