import type { Pattern } from '../model/directives.js';
import { spell, typeKey } from '../model/type-spelling.js';
import type { Parameter } from '../model/types.js';
import type { Entry, TypemapStore } from './store.js';
import type { Match, Typemap } from './typemap.js';

const NO_MATCHES: readonly Match[] = [];

/** The typemaps that a run of parameters can match. Looking them up once serves every method. */
export class Matcher {
  /** Each parameter's type as C. */
  readonly spellings: string[] = [];
  private readonly entries: (readonly Entry[])[] = [];

  constructor(
    private readonly store: TypemapStore,
    readonly parameters: readonly Parameter[],
    private readonly explain?: (match: Match | undefined, method: string, parameter: Parameter) => void,
    qualifiedName = '',
  ) {
    for (const parameter of parameters) {
      const spelling = spell(parameter.type);
      this.spellings.push(spelling);
      this.entries.push(store.entriesFor(parameter, qualifiedName, spelling));
    }
  }

  /** At each place the longest pattern wins, unless the first parameter alone has a more specific one. */
  at(method: string, start = 0): Match | undefined {
    const match = this.search(method, start);
    const parameter = this.explain && this.parameters[start];
    if (parameter) this.explain(match, method, parameter);
    return match;
  }

  all(method: string): readonly Match[] {
    if (!this.store.hasMethod(method)) return NO_MATCHES;
    const matches: Match[] = [];
    for (let start = 0; start < this.parameters.length;) {
      const match = this.at(method, start);
      if (match) matches.push(match);
      start += match?.count ?? 1;
    }
    return matches;
  }

  /** Whether the first match's pattern comes later in the search order than the second's. */
  isLessSpecific(one: Match, other: Match): boolean {
    const type = this.parameters[one.start]?.type;
    const rank = ({ typemap: { pattern } }: Match): number =>
      type && pattern[0] ? this.store.orderFor(type).indexOf(typeKey(pattern[0].type)) : 0;
    return one.start === other.start && rank(one) > rank(other);
  }

  private search(method: string, start: number): Match | undefined {
    for (const entry of this.entries[start] ?? []) {
      const typemap = (entry.multiple.size > 0 ? this.longest(entry, method, start) : undefined) ?? entry.single.get(method);
      if (typemap) return { typemap, start, count: typemap.pattern.length };
    }
    return undefined;
  }

  private longest(entry: Entry, method: string, start: number): Typemap | undefined {
    let best: Typemap | undefined;
    let bestDistance = Infinity;
    for (const family of entry.multiple.values()) {
      const typemap = family.get(method);
      if (!typemap) continue;
      const distance = this.distance(typemap.pattern, start);
      const gain = typemap.pattern.length - (best?.pattern.length ?? 0);
      if (distance < Infinity && (gain > 0 || (gain === 0 && distance < bestDistance))) [best, bestDistance] = [typemap, distance];
    }
    return best;
  }

  /** How far the parameters after the first are from the pattern's, or Infinity if they do not match. */
  private distance(pattern: Pattern, start: number): number {
    let distance = 0;
    for (const [offset, wanted] of pattern.entries()) {
      const parameter = this.parameters[start + offset];
      if (offset === 0) continue;
      if (!parameter || (wanted.name !== '' && wanted.name !== parameter.name)) return Infinity;
      const position = this.store.orderFor(parameter.type).indexOf(typeKey(wanted.type));
      if (position < 0) return Infinity;
      distance += 2 * position + (wanted.name === '' ? 1 : 0);
    }
    return distance;
  }
}

export function spellPattern(pattern: Pattern): string {
  const text = pattern.map(({ type, name }) => spell(type, name)).join(', ');
  return pattern.length > 1 ? `(${text})` : text;
}
