import type { ClassDeclaration } from '../model/declarations.js';
import type { TypeRequest } from '../model/directives.js';
import { canonical, classOf, pointerTo, underlying } from '../model/type-operations.js';
import { spell, typeKey } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import { descriptorName, type Descriptor } from '../typemaps/descriptors.js';
import { mangle } from '../typemaps/mangle.js';
import { hasPerlClass } from './classes.js';
import type { PlanContext } from './context.js';
import type { CastPlan, TypePlan } from './module-plan.js';
import { packageOf } from './names.js';

interface Cast extends Omit<CastPlan, 'target'> {
  readonly target: string;
}

interface Aliases {
  readonly names: Set<string>;
  readonly spellings: Set<string>;
}

export function planTypeTable(context: PlanContext): TypePlan[] {
  const requested = requestedCasts(context);
  const aliases = aliasesByDescriptor(context);
  const unknown = claimMentionedTypes(context, aliases);
  const casts = new Map<string, Cast[]>();
  // Finding a class's bases adds their descriptors, which this loop then reaches too.
  for (const descriptor of context.descriptors.used.values()) {
    casts.set(descriptor.name, [...baseCasts(descriptor, context), ...(requested.get(descriptor.name) ?? [])]);
  }
  const places = new Map([...casts.keys()].map((name, index) => [name, index]));
  const known = [...context.descriptors.used.values()].map(({ name, type }): TypePlan => {
    const declaration = type.kind === 'pointer' ? classOf(type.target) : undefined;
    const isProxied = declaration !== undefined && context.settings.proxies && hasPerlClass(declaration);
    return {
      names: [name, ...[...(aliases.get(name)?.names ?? [])].filter((alias) => !places.has(alias))],
      spellings: [...new Set([...(aliases.get(name)?.spellings ?? []), typeKey(type), spell(type)])],
      proxyClass: isProxied ? packageOf(declaration, context) : undefined,
      isWrappedHere: declaration?.status === 'wrapped',
      isHandle: context.handleTypes.has(name),
      casts: (casts.get(name) ?? []).map((cast) => ({ ...cast, target: places.get(cast.target) ?? 0 })),
      destruction: context.destructions.get(name),
    };
  });
  const opaque = { proxyClass: undefined, isWrappedHere: false, isHandle: false, casts: [], destruction: undefined };
  return [...known, ...unknown.map((name) => ({ names: [name], spellings: [name], ...opaque }))];
}

/** Another module may know a type only by one of these names. */
function aliasesByDescriptor({ model }: PlanContext): Map<string, Aliases & { readonly type: Type }> {
  const table = new Map<string, Aliases & { readonly type: Type }>();
  const entryFor = (type: Type): Aliases => {
    const name = descriptorName(type);
    const entry = table.get(name) ?? { names: new Set<string>(), spellings: new Set<string>(), type };
    table.set(name, entry);
    return entry;
  };
  for (const alias of model.aliases) {
    const { kind } = canonical(alias);
    if (kind === 'reference') continue;
    const entry = entryFor(pointerTo(alias));
    entry.names.add(mangle(pointerTo(alias)));
    entry.spellings.add(typeKey(pointerTo(alias)));
    if (kind === 'pointer') entryFor(alias).spellings.add(typeKey(alias));
  }
  return table;
}

/** Gives a descriptor to each SWIGTYPE_ name in the user's code. Returns those that stand for no type we know. */
function claimMentionedTypes(context: PlanContext, aliases: ReadonlyMap<string, Aliases & { readonly type: Type }>): string[] {
  const missing = new Set([...context.mentionedDescriptors].filter((name) => !context.descriptors.used.has(name)));
  if (missing.size === 0) return [];
  for (const { type } of context.classes) if (missing.delete(descriptorName(pointerTo(type)))) context.descriptors.of(pointerTo(type));
  for (const { names, type } of aliases.values())
    if ([...names].filter((name) => missing.delete(name)).length > 0) context.descriptors.of(type);
  return [...missing];
}

function baseCasts({ type, writtenAs }: Descriptor, context: PlanContext): Cast[] {
  const declaration = type.kind === 'pointer' ? classOf(type.target) : undefined;
  if (!declaration) return [];
  const derived = spell(declaration.status === 'unwrapped' ? writtenAs : pointerTo(declaration.type));
  return reachableBases(declaration, context).map((base) => ({
    target: context.descriptors.of(pointerTo(base)).name,
    conversion: `return nacre::upcast< ${spell(pointerTo(base))} >((${derived})from, 0);`,
    isTerminal: false,
  }));
}

/** A base that nothing mentions may not even be declared where the wrapper is compiled, so it is passed over. */
function reachableBases(declaration: ClassDeclaration, context: PlanContext): Type[] {
  return declaration.bases.flatMap(({ type, access }) => {
    if (access !== 'public' || underlying(type).kind !== 'named') return [];
    const base = classOf(type);
    if (context.descriptors.used.has(descriptorName(pointerTo(type))) || (base && hasPerlClass(base))) return [type];
    return base ? reachableBases(base, context) : [];
  });
}

function requestedCasts(context: PlanContext): Map<string, Cast[]> {
  const casts = new Map<string, Cast[]>();
  const describe = (type: Type): string => context.descriptors.of(underlying(type).kind === 'pointer' ? type : pointerTo(type)).name;
  for (const request of context.typeRequests) {
    const name = describe(request.type);
    if (!request.convertsTo) continue;
    casts.set(name, [
      ...(casts.get(name) ?? []),
      { target: describe(request.convertsTo), conversion: conversionOf(request), isTerminal: true },
    ]);
  }
  return casts;
}

function conversionOf({ code, type, convertsTo }: TypeRequest): string | undefined {
  if (code !== undefined) return code.replaceAll('$from', 'from');
  const [source, target] = [type, convertsTo].map((each) => (each && underlying(each).kind !== 'pointer' ? pointerTo(each) : each));
  return source && target && `return (void *)(${spell(target)})(${spell(source)})from;`;
}
