import { loadStages } from '../support/load-stages.js';

export const stages = await loadStages('parse/parse', 'preprocess/preprocess', 'preprocess/lexer', 'source/diagnostics');

/** Preprocesses and parses `text`, without the prelude. */
export function parseText(text, cplusplus = true) {
  const diagnostics = new stages.Diagnostics();
  const { tokens } = stages.preprocess({ input: 'test.i', text, cplusplus, prelude: false, libraryDirectories: [] }, diagnostics);
  const { statements } = stages.parse(tokens, { cplusplus }, diagnostics);
  return { statements, reported: diagnostics.reported };
}

/** The statements of `text`, which must be free of errors. */
export function statementsOf(text, cplusplus = true) {
  const { statements, reported } = parseText(text, cplusplus);
  const error = reported.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${placeOf(error)}: ${error.message}, in: ${text}`);
  return statements;
}

/** "line:column" */
export function placeOf({ location: { file, offset } }) {
  const lines = file.text.slice(0, offset).split('\n');
  return `${lines.length}:${lines.at(-1).length + 1}`;
}
