/** Traces each undefined symbol back to the declarations that make the module need it. */
import type { Model } from '../../model/declarations.js';
import { indexCallers } from './callers.js';
import type { MissingSymbol } from './loader.js';
import { readSignature, resemblance, withoutSpaces } from './signature.js';
import type { UndefinedSymbols } from './undefined-symbols.js';
import { type Wrapped, listWrapped, lowLevelNames } from './wrapped.js';

export interface Finding {
  readonly symbol: MissingSymbol;
  /** Undefined when the need comes from the interface's own code or from an extra source. */
  readonly culprit: Wrapped | undefined;
  /** Whether the symbol is the declaration's own, as opposed to one that its inline code or its macro uses. */
  readonly isOwnSymbol: boolean;
}

function groupBy(all: readonly Wrapped[], keysOf: (wrapped: Wrapped) => readonly string[]): Map<string, Wrapped[]> {
  const groups = new Map<string, Wrapped[]>();
  for (const wrapped of all) {
    for (const key of keysOf(wrapped)) {
      if (groups.has(key)) groups.get(key)?.push(wrapped);
      else groups.set(key, [wrapped]);
    }
  }
  return groups;
}

function symbolNames({ declaration }: Wrapped): string[] {
  if (declaration.extension) return declaration.extension.body === undefined ? [declaration.extension.cName] : [];
  if (declaration.kind === 'variable' && declaration.role === 'member') return [];
  return [withoutSpaces(declaration.linkage === 'c' ? declaration.name : declaration.qualifiedName)];
}

function declarationsOf(symbol: MissingSymbol, byName: ReadonlyMap<string, readonly Wrapped[]>): readonly Wrapped[] {
  const signature = readSignature(symbol.readable);
  const named = byName.get(signature.name) ?? [];
  if (named.length < 2 || symbol.name === symbol.readable) return named;
  const scores = named.map(({ declaration }) =>
    declaration.kind === 'function' && declaration.linkage !== 'inline' ? resemblance(declaration, signature) : -Infinity,
  );
  const best = Math.max(...scores);
  return named.filter((_, index) => best > -Infinity && scores[index] === best);
}

/** Of a set of overloads that use another's symbol, only those with code in the header can be the ones. */
function likelyUsers(overloads: readonly Wrapped[]): readonly Wrapped[] {
  const withCode = overloads.filter(({ declaration }) => declaration.linkage === 'inline' || declaration.extension);
  return withCode.length > 0 ? withCode : overloads;
}

/** In source order, one finding a declaration. */
export function traceSymbols(model: Model, { missing, assembly }: UndefinedSymbols): Finding[] {
  if (missing.length === 0) return [];
  const all = listWrapped(model.items);
  const byName = groupBy(all, symbolNames);
  const bySub = groupBy(all, lowLevelNames);
  const callersOf = indexCallers(assembly);
  const found = new Map<Wrapped, Finding>();
  const untraced: Finding[] = [];

  for (const symbol of missing) {
    const own = declarationsOf(symbol, byName);
    // A C99 inline function is a call only when it is compiled without optimization, as it is here.
    if (own.length > 0 && own.every(({ declaration }) => declaration.linkage === 'inline')) continue;
    const users = [...callersOf(symbol.name)].flatMap((sub) => {
      const overloads = bySub.get(sub) ?? [];
      return overloads.some((wrapped) => own.includes(wrapped)) ? [] : likelyUsers(overloads);
    });
    for (const culprit of own) found.set(culprit, { symbol, culprit, isOwnSymbol: true });
    for (const culprit of users) if (!found.has(culprit)) found.set(culprit, { symbol, culprit, isOwnSymbol: false });
    if (own.length + users.length === 0) untraced.push({ symbol, culprit: undefined, isOwnSymbol: false });
  }
  return [...all.flatMap((wrapped) => found.get(wrapped) ?? []), ...untraced];
}
