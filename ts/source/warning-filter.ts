import type { Diagnostic } from './diagnostics.js';

/** Silent unless -Wextra, -Wall or a `+` filter asks for them. */
export const extraWarnings: readonly number[] = [309, 321, 322, 403, 405, 512];

/** Decides which warnings are shown. A filter is a list such as "509,+302": a number silences, and with `+` restores. */
export class WarningFilter {
  private readonly shown = new Map<number, boolean>(extraWarnings.map((code) => [code, false]));

  /** Later filters override earlier ones, and a declaration's own %warnfilter overrides them all. */
  constructor(
    filters: readonly string[],
    private readonly showsAll: boolean,
  ) {
    for (const [code, isShown] of filters.flatMap(entriesOf)) this.shown.set(code, isShown);
  }

  shows({ severity, code, filter }: Diagnostic): boolean {
    if (severity === 'error' || code === undefined || this.showsAll) return true;
    const own = filter === undefined ? undefined : entriesOf(filter).findLast(([listed]) => listed === code);
    return own?.[1] ?? this.shown.get(code) ?? true;
  }
}

function entriesOf(filter: string): [number, boolean][] {
  return [...filter.matchAll(/(\+?)\s*(\d+)/g)].map(([, plus, code]) => [Number(code), plus === '+']);
}
