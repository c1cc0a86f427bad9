import type { Place, Report } from './report.js';

export type MessageFormat = 'standard' | 'microsoft';

const mostErrors = 50;
const widestExcerpt = 160;
const longestMessage = 2000;

/** The reports as they are printed. "Error" and "Warning 123" are spelled as SWIG spells them, for the scripts that look for them. */
export function renderReports(reports: readonly Report[], format: MessageFormat = 'standard'): string {
  let errors = 0;
  const shown = reports.filter((report) => report.severity !== 'error' || ++errors <= mostErrors);
  const more = errors > mostErrors ? `nacre: ${errors - mostErrors} more errors are not shown\n` : '';
  return shown.map((report) => renderReport(report, format)).join('') + more;
}

function renderReport({ severity, code, message, place, notes, hint }: Report, format: MessageFormat): string {
  const label = severity === 'error' ? 'Error' : code === undefined ? 'Warning' : `Warning ${code}`;
  let text = `${prefixOf(place, format)} ${label}: ${printable(message)}\n${excerptOf(place)}`;
  for (const note of notes) {
    text += `${prefixOf(note.place, format)} note: ${printable(note.message)}\n${note.kind === 'inclusion' ? '' : excerptOf(note.place)}`;
  }
  return hint ? `${text}  hint: ${printable(hint)}\n` : text;
}

function prefixOf(place: Place | undefined, format: MessageFormat): string {
  if (!place) return 'nacre:';
  return format === 'microsoft' ? `${place.file}(${place.line},${place.column}) :` : `${place.file}:${place.line}:${place.column}:`;
}

function excerptOf(place: Place | undefined): string {
  if (!place) return '';
  const { sourceLine, column, line } = place;
  const start = column > widestExcerpt ? column - widestExcerpt / 2 : 0;
  const lead = start > 0 ? '...' : '';
  const text = lead + sourceLine.slice(start, start + widestExcerpt) + (sourceLine.length > start + widestExcerpt ? '...' : '');
  const indent = (lead + sourceLine.slice(start, column - 1)).replace(/[^\t]/g, ' ');
  const number = String(line).padStart(5);
  return `${number} | ${printable(text)}\n${' '.repeat(number.length)} | ${indent}^\n`;
}

/** A file's control characters must not reach the terminal. */
function printable(text: string): string {
  return (text.length > longestMessage ? `${text.slice(0, longestMessage)}...` : text).replace(/[^\P{Cc}\t\n]/gu, '?');
}
