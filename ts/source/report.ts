import type { Diagnostic } from './diagnostics.js';
import { bytesToUnicode } from './encoding.js';
import { LineIndex } from './lines.js';
import type { Location } from './location.js';

export interface Place {
  readonly file: string;
  /** Both count from 1, the column in characters. */
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;
}

export interface ReportNote {
  /** The first two make up the chain that leads to the report's place. */
  readonly kind: 'expansion' | 'inclusion' | 'remark';
  readonly place: Place | undefined;
  readonly message: string;
}

/** A diagnostic as the user gets it: in lines and columns, and free of the source's tokens. */
export interface Report {
  readonly severity: 'error' | 'warning';
  readonly code: number | undefined;
  readonly message: string;
  readonly place: Place | undefined;
  readonly notes: readonly ReportNote[];
  readonly hint: string | undefined;
}

const longestChain = 8;

/** Drops repeats, which come from stages that visit a declaration once for each overload or instantiation. */
export function toReports(diagnostics: readonly Diagnostic[]): Report[] {
  const lines = new LineIndex();
  const reports = new Map<string, Report>();
  for (const diagnostic of diagnostics) {
    const location = diagnostic.location && inUsersText(diagnostic.location);
    let key = `${diagnostic.code} ${diagnostic.message}`;
    for (let at = location; at; at = at.expansion?.usedAt) key += ` ${at.file.path}:${at.offset}`;
    if (!reports.has(key)) reports.set(key, toReport(diagnostic, location, lines));
  }
  return [...reports.values()];
}

function toReport({ severity, code, message, notes = [], hint }: Diagnostic, location: Location | undefined, lines: LineIndex): Report {
  const remarks = notes.map((note): ReportNote => {
    return { kind: 'remark', place: note.location && placeOf(inUsersText(note.location), lines), message: bytesToUnicode(note.message) };
  });
  return {
    severity,
    code,
    message: bytesToUnicode(message),
    place: location && placeOf(location, lines),
    notes: [...(location ? chainTo(location, lines) : []), ...remarks],
    hint: hint && bytesToUnicode(hint),
  };
}

/** What a library macro wrote is reported where the user called it. */
function inUsersText(location: Location): Location {
  for (let at: Location | undefined = location; at; at = at.expansion?.usedAt) if (!at.file.isLibrary) return at;
  return location;
}

function chainTo(location: Location, lines: LineIndex): ReportNote[] {
  const steps: [ReportNote['kind'], Location, string][] = [];
  let at = location;
  for (; at.expansion; at = at.expansion.usedAt) {
    steps.push(['expansion', at.expansion.usedAt, `in expansion of macro '${bytesToUnicode(at.expansion.macroName)}'`]);
  }
  for (; at.file.includedFrom; at = inUsersText(at.file.includedFrom)) {
    steps.push(['inclusion', inUsersText(at.file.includedFrom), `'${at.file.path}' is included from here`]);
  }
  const omitted = steps.length > longestChain ? steps.splice(longestChain / 2, steps.length - longestChain).length : 0;
  const notes = steps.map(([kind, step, message]): ReportNote => ({ kind, place: placeOf(step, lines), message }));
  if (omitted > 0) notes.splice(longestChain / 2, 0, { kind: 'remark', place: undefined, message: `and ${omitted} more steps` });
  return notes;
}

export function placeOf(location: Location, lines: LineIndex): Place {
  const { path, line, lineText, index } = lines.positionOf(location);
  const sourceLine = bytesToUnicode(lineText);
  const before = sourceLine.length === lineText.length ? index : bytesToUnicode(lineText.slice(0, index)).length;
  return { file: path, line, column: before + 1, sourceLine };
}
