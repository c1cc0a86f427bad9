import type { TargetSyntax } from '../../parse/syntax.js';
import type { Context, RuleStatement } from '../context.js';
import type { ClassEntity } from '../entities.js';
import { basesOf } from '../resolve/bases.js';
import { classEntityOf } from '../resolve/lookup.js';
import { resolveName } from '../resolve/types.js';
import { conversionName, plainName, writtenSignature } from '../resolve/written.js';
import type { Scope } from '../scope.js';
import { homeName, joinNames, ruleNameOf, writtenKey } from './rule-names.js';
import { Timeline } from './timeline.js';

/** The scopes of a target, beside the name of a class or namespace. */
export const ANYWHERE = '';
export const FILE_SCOPE = '::';
export const ANY_SCOPE = '*';

export interface Target {
  /** "" for everything in the scope. */
  readonly name: string;
  readonly scope: string;
  /** One for each default-argument form, or "" alone when no parameters were written. */
  readonly signatures: readonly string[];
}

/** A declaration as the rules see it at one moment. */
export interface Query {
  readonly scope: Scope;
  readonly ruleNames: readonly string[];
  readonly signatures: () => readonly string[];
  readonly time: number;
}

export function signaturesOf({ signature }: TargetSyntax): string[] {
  if (!signature) return [''];
  const { parameters } = signature;
  const signatures = [writtenSignature(signature, parameters.length)];
  for (let count = parameters.length - 1; parameters[count]?.value; count--) signatures.push(writtenSignature(signature, count));
  return signatures;
}

export function targetOf(context: Context, { syntax: { target }, home, site }: RuleStatement): Target {
  const outer = homeName(context, home);
  if (!target?.name) return { name: target?.literal ?? '', scope: outer, signatures: target ? signaturesOf(target) : [''] };
  const { name } = target;
  const { last, isGlobal } = name;
  const [first] = name.scope;
  const owner = name.scope.at(-1);
  let scope = isGlobal ? FILE_SCOPE : outer;
  if (first?.name === '*') scope = ANY_SCOPE;
  else if (owner) {
    const ownerName = { isGlobal, scope: name.scope.slice(0, -1), last: owner };
    const isInstance = name.scope.some((component) => component.templateArguments);
    scope = isInstance ? ruleNameOf(context, ownerName, site) : joinNames(isGlobal ? '' : outer, plainName(ownerName));
  }
  const isSpecialMember = last.name === owner?.name || last.name.startsWith('~');
  const instance =
    last.templateArguments && !isSpecialMember ? classEntityOf(context, resolveName(context, name, site))?.instance : undefined;
  const key = instance?.key ?? (isSpecialMember ? '' : writtenKey(context, name, site));
  const base = last.conversion ? conversionName(last.conversion) : last.name === '*' ? '' : last.name;
  return { name: base + key, scope, signatures: signaturesOf(target) };
}

type BySignature<T> = Map<string, Timeline<T>>;

interface NameRules<T> {
  readonly byScope: Map<string, BySignature<T>>;
  readonly inherited: Map<string, Map<ClassEntity, T | undefined>>;
  hasSignatures: boolean;
  hasNamedScopes: boolean;
}

/** Rules by the name that they apply to, searched in SWIG's order of precedence. */
export class TargetIndex<T> {
  private readonly byName = new Map<string, NameRules<T>>();

  /** `combine` makes one value of several, which come best first. */
  constructor(
    private readonly context: Context,
    private readonly combine: (values: readonly T[]) => T | undefined,
  ) {}

  timelines({ name, scope, signatures }: Target): Timeline<T>[] {
    const rules: NameRules<T> = this.byName.get(name) ?? {
      byScope: new Map(),
      inherited: new Map(),
      hasSignatures: false,
      hasNamedScopes: false,
    };
    this.byName.set(name, rules);
    rules.hasSignatures ||= signatures[0] !== '';
    rules.hasNamedScopes ||= scope !== ANYWHERE && scope !== FILE_SCOPE && scope !== ANY_SCOPE;
    const bySignature = rules.byScope.get(scope) ?? new Map<string, Timeline<T>>();
    rules.byScope.set(scope, bySignature);
    return signatures.map((signature) => {
      const timeline = bySignature.get(signature) ?? new Timeline<T>();
      bySignature.set(signature, timeline);
      return timeline;
    });
  }

  hasSignatures(name: string): boolean {
    return this.byName.get(name)?.hasSignatures ?? false;
  }

  /** Adds to `found`, best first, the rules that name the declaration's scope or a base of it, then those for `*::` or `::`. */
  findScoped(name: string, query: Query, found: T[]): void {
    const rules = this.byName.get(name);
    if (!rules) return;
    const signatures = rules.hasSignatures ? [...query.signatures(), ''] : [''];
    if (rules.hasNamedScopes) {
      const { owner } = query.scope;
      query.ruleNames.forEach((ruleName, index) => {
        for (const signature of signatures) {
          add(found, rules.byScope.get(ruleName), signature, query.time);
          const inherited = index === 0 && owner && query.time >= definedAt(owner) ? this.inherited(rules, owner, signature) : undefined;
          if (inherited !== undefined) found.push(inherited);
        }
      });
    }
    const wildcard = rules.byScope.get(query.ruleNames.length > 0 ? ANY_SCOPE : FILE_SCOPE);
    for (const signature of signatures) add(found, wildcard, signature, query.time);
  }

  /** A class takes over the rules that its public bases have when it is defined. */
  private inherited(rules: NameRules<T>, entity: ClassEntity, signature: string): T | undefined {
    const bases = basesOf(this.context, entity);
    if (bases.length === 0) return undefined;
    let memo = rules.inherited.get(signature);
    if (!memo) rules.inherited.set(signature, (memo = new Map<ClassEntity, T | undefined>()));
    if (memo.has(entity)) return memo.get(entity);
    const found: T[] = [];
    for (const { entity: base, access } of bases) {
      if (!base || access !== 'public') continue;
      add(found, rules.byScope.get(base.members.ruleNames[0] ?? ''), signature, definedAt(entity));
      const further = this.inherited(rules, base, signature);
      if (further !== undefined) found.push(further);
    }
    const value = found.length > 1 ? this.combine(found) : found[0];
    memo.set(entity, value);
    return value;
  }

  findUnscoped(name: string, query: Query, found: T[]): void {
    const rules = this.byName.get(name);
    const bySignature = rules?.byScope.get(ANYWHERE);
    if (!rules || !bySignature) return;
    if (rules.hasSignatures) for (const signature of query.signatures()) add(found, bySignature, signature, query.time);
    add(found, bySignature, '', query.time);
  }
}

function definedAt({ instance, definition }: ClassEntity): number {
  return instance?.request?.time ?? definition?.time ?? 0;
}

function add<T>(found: T[], bySignature: BySignature<T> | undefined, signature: string, time: number): void {
  const value = bySignature?.get(signature)?.at(time);
  if (value !== undefined) found.push(value);
}
