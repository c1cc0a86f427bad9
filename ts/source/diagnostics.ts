import type { Location } from './location.js';

export interface Note {
  readonly location: Location | undefined;
  readonly message: string;
}

export interface Detail {
  /** What the user can do about it. */
  readonly hint?: string;
  readonly notes?: readonly Note[];
  /** The declaration's %warnfilter value, such as "509,+302". */
  readonly filter?: string | undefined;
}

export interface Diagnostic extends Detail {
  readonly severity: 'error' | 'warning';
  /** SWIG's number for the same warning, so that -w and %warnfilter carry over. */
  readonly code: number | undefined;
  readonly location: Location | undefined;
  readonly message: string;
}

/** Gathers what the stages report. Filtering and printing come later, in one place. */
export class Diagnostics {
  readonly reported: Diagnostic[] = [];

  error(location: Location | undefined, message: string, detail: Detail = {}): void {
    this.reported.push({ severity: 'error', code: undefined, location, message, ...detail });
  }

  warning(code: number, location: Location | undefined, message: string, detail: Detail = {}): void {
    this.reported.push({ severity: 'warning', code, location, message, ...detail });
  }

  get hasErrors(): boolean {
    return this.reported.some((diagnostic) => diagnostic.severity === 'error');
  }
}
