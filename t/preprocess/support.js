import { loadStages } from '../support/load-stages.js';

export const stages = await loadStages(
  'preprocess/preprocess', 'preprocess/lexer', 'preprocess/print', 'source/diagnostics', 'source/report', 'source/render',
);

/** Preprocesses `text`, or else the file `request.input`, with no prelude. */
export function run(text, request = {}) {
  const diagnostics = new stages.Diagnostics();
  const result = stages.preprocess({ input: 'test.i', text, prelude: false, libraryDirectories: [], ...request }, diagnostics);
  return { ...result, reports: stages.toReports(diagnostics.reported) };
}

function show({ kind, text, how, value }) {
  if (kind === 'verbatim') return `%{${text}%}`;
  if (kind === 'define') return `[${text} = ${value.map(show).join(' ')}]`;
  return kind === 'enter' ? `[${how}` : kind === 'leave' ? ']' : text;
}

/** The tokens with a space between each two. Nothing may be reported. */
export function expand(text, request) {
  const { tokens, reports } = run(text, request);
  if (reports.length > 0) throw new Error(stages.renderReports(reports));
  return tokens.slice(0, -1).map(show).join(' ');
}

/** Each report as "line:column code message". */
export function complaints(text, request) {
  return run(text, request).reports.map(({ place, code, message }) => `${place?.line}:${place?.column} ${code ?? 'error'} ${message}`);
}
