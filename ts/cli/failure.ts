import type { Report } from '../source/report.js';

/** Something that the user can mend, with no place in a source file: a bad flag, or an output that cannot be written. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export function failureReport(error: unknown): Report {
  const message = error instanceof Error ? error.message : String(error);
  const hint = error instanceof Failure ? error.hint : undefined;
  return { severity: 'error', code: undefined, message, place: undefined, notes: [], hint };
}
