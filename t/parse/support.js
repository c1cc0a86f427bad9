import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

async function loadStages() {
  const directory = mkdtempSync(join(tmpdir(), 'nacre-parse-'));
  const outfile = join(directory, 'stages.mjs');
  const modules = ['parse/parse', 'preprocess/preprocess', 'preprocess/lexer', 'source/diagnostics'];
  const contents = modules.map((name) => `export * from './${name}.js';`).join('\n');
  const resolveDir = fileURLToPath(new URL('../../ts', import.meta.url));
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: 'node', format: 'esm', outfile });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

export const stages = await loadStages();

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

/** A repeatable source of integers below a bound (mulberry32). */
export function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
}
