import type { Pattern, TypemapDefinition } from '../model/directives.js';
import { canonical, mapInner, unqualified } from '../model/type-operations.js';
import { spell, typeKey } from '../model/type-spelling.js';
import type { Parameter, Type } from '../model/types.js';
import { ANY_INTEGER } from './assumed-types.js';
import { baseOf, innerOf, withInner } from './layers.js';
import { reductions, searchOrder } from './search-order.js';
import { isFromLibrary, type Typemap } from './typemap.js';

/** The typemaps of one pattern, by method. */
export type Family = Map<string, Typemap>;

/** Everything whose pattern starts with one parameter. */
export interface Entry {
  readonly key: string;
  readonly single: Family;
  /** By the keys of the remaining parameters. */
  readonly multiple: Map<string, Family>;
}

const NO_NAMES: readonly string[] = [];
const DEFAULT_BASES: ReadonlySet<string> = new Set(['SWIGTYPE', 'char', 'void']);
const CONVERSIONS: ReadonlySet<string> = new Set(['in', 'out', 'varin', 'varout', 'typecheck', 'constcode', 'throws']);

function parameterKey(key: string, name: string): string {
  return name === '' ? key : `${key}\0${compact(name)}`;
}

/** A function's qualified name may hold template arguments, spaced in any way. */
function compact(name: string): string {
  return name.includes(' ') ? name.replaceAll(' ', '') : name;
}

/** The typemaps in force at the current point of the interface. */
export class TypemapStore {
  private readonly entries = new Map<string, Entry>();
  private readonly names = new Set<string>();
  private readonly methods = new Set<string>();
  private readonly orders = new Map<string, readonly string[]>();
  private readonly found = new Map<string, readonly Entry[]>();

  define(definition: TypemapDefinition): void {
    const base = definition.pattern[0] && baseOf(definition.pattern[0].type);
    const isGeneric = base?.kind === 'named' && (base.name === 'SWIGTYPE' || base.name === ANY_INTEGER);
    this.register({ definition, pattern: definition.pattern, writtenFor: isGeneric ? undefined : base });
  }

  /** Returns whether the source has such a typemap. */
  copy(method: string, source: Pattern, target: Pattern): boolean {
    const typemap =
      this.family(source)?.get(method) ?? this.sourceFamily(source)?.get(method) ?? this.impliedDefaults(source, undefined).get(method);
    if (typemap) this.register(retargeted(typemap, target));
    // SWIG's default conversions have a freearg typemap for users to copy; ours need none.
    const isNeedless = !typemap && method === 'freearg' && [...(this.sourceFamily(source)?.values() ?? [])].some(isFromLibrary);
    if (isNeedless) this.remove(method, target);
    return typemap !== undefined || isNeedless;
  }

  /** Returns whether the source has any typemap. */
  apply(source: Pattern, target: Pattern): boolean {
    const own = this.sourceFamily(source);
    const family = new Map([...this.impliedDefaults(source, own), ...(own ?? [])]);
    for (const typemap of family.values()) this.register(retargeted(typemap, target));
    return family.size > 0;
  }

  remove(method: string, pattern: Pattern): void {
    for (const spelling of spellings(pattern)) this.family(spelling)?.delete(method);
  }

  clear(pattern: Pattern): void {
    for (const spelling of spellings(pattern)) this.family(spelling)?.clear();
  }

  hasMethod(method: string): boolean {
    return this.methods.has(method);
  }

  /** The keys that a type can match, in order. */
  orderFor(type: Type, spelling = spell(type)): readonly string[] {
    let order = this.orders.get(spelling);
    if (!order) this.orders.set(spelling, (order = searchOrder(type)));
    return order;
  }

  /** The entries that a parameter can match, in order. A function's result also goes by its qualified name. */
  entriesFor({ type, name }: Parameter, qualifiedName = '', spelling = spell(type)): readonly Entry[] {
    const isNamed = this.names.has(name) || (qualifiedName !== '' && this.names.has(compact(qualifiedName)));
    const names = isNamed ? [qualifiedName, name].filter((candidate) => this.names.has(compact(candidate))) : NO_NAMES;
    const cacheKey = names.length === 0 ? spelling : `${spelling}\0${names.join('\0')}`;
    let entries = this.found.get(cacheKey);
    if (!entries) {
      const order = this.orderFor(type, spelling);
      const keys = isNamed ? order.flatMap((key) => [...names, ''].map((each) => parameterKey(key, each))) : order;
      entries = keys.map((key) => this.entries.get(key)).filter((entry) => entry !== undefined);
      this.found.set(cacheKey, entries);
    }
    return entries;
  }

  private register(typemap: Typemap): void {
    const { method } = typemap.definition;
    this.methods.add(method);
    for (const spelling of spellings(typemap.pattern)) this.family(spelling, true)?.set(method, typemap);
  }

  private family(pattern: Pattern, create = false): Family | undefined {
    const [first, ...rest] = pattern;
    if (!first) return undefined;
    const key = parameterKey(typeKey(first.type), first.name);
    let entry = this.entries.get(key);
    if (!entry && create) {
      this.entries.set(key, (entry = { key, single: new Map(), multiple: new Map() }));
      if (first.name !== '') this.names.add(compact(first.name));
      if (this.found.size > 0) this.found.clear();
    }
    if (!entry || rest.length === 0) return entry?.single;
    const restKey = rest.map((parameter) => parameterKey(typeKey(parameter.type), parameter.name)).join('\x01');
    if (create && !entry.multiple.has(restKey)) entry.multiple.set(restKey, new Map());
    return entry.multiple.get(restKey);
  }

  /** The library lets one typemap serve several patterns (`char *` and `char *const`), and each can be applied whole. */
  private impliedDefaults([first, ...rest]: Pattern, own: Family | undefined): Family {
    const implied: Family = new Map();
    if (!first || rest.length > 0 || first.name !== '' || !innerOf(first.type)) return implied;
    const base = baseOf(first.type);
    const isLibraryPattern = own
      ? [...own.values()].some(isFromLibrary)
      : (base.kind === 'named' || base.kind === 'builtin') && DEFAULT_BASES.has(base.name);
    for (const { single } of isLibraryPattern ? this.entriesFor(first) : []) {
      for (const [method, typemap] of single)
        if (!implied.has(method) && CONVERSIONS.has(method) && isFromLibrary(typemap)) implied.set(method, typemap);
    }
    return implied;
  }

  /** The nearest family with any typemap, following the typedefs of the pattern's last parameter. */
  private sourceFamily(pattern: Pattern): Family | undefined {
    const last = pattern.at(-1);
    if (!last) return undefined;
    const steps = reductions(last.type);
    for (const type of [...steps, ...steps.map(unqualified), ...steps.map(withoutPointeeQualifiers)]) {
      const family = this.family([...pattern.slice(0, -1), { name: last.name, type }]);
      if (family && family.size > 0) return family;
    }
    return undefined;
  }
}

function withoutPointeeQualifiers(type: Type): Type {
  const inner = innerOf(type);
  return inner ? withInner(unqualified(type), withoutPointeeQualifiers(inner)) : unqualified(type);
}

/** A pattern for `vector<Integer>` also serves `vector<int>`, which is the same class. */
function spellings(pattern: Pattern): Pattern[] {
  const resolveArguments = (type: Type): Type => mapInner(type, type.kind === 'named' ? canonical : resolveArguments);
  const isTemplate = ({ type }: Parameter): boolean => {
    const base = baseOf(type);
    return base.kind === 'named' && base.templateArguments !== undefined;
  };
  return pattern.some(isTemplate) ? [pattern, pattern.map(({ name, type }) => ({ name, type: resolveArguments(type) }))] : [pattern];
}

function retargeted(typemap: Typemap, pattern: Pattern): Typemap {
  const source = typemap.pattern[0] && baseOf(typemap.pattern[0].type);
  const takesTarget = source?.kind === 'named' && source.name === ANY_INTEGER;
  return { ...typemap, pattern, writtenFor: takesTarget ? pattern[0] && baseOf(pattern[0].type) : typemap.writtenFor };
}
