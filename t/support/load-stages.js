import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/** The exports of some modules under ts/, named as in 'preprocess/lexer', for the tests of a single stage. */
export async function loadStages(...modules) {
  const directory = mkdtempSync(join(tmpdir(), 'nacre-stages-'));
  const outfile = join(directory, 'stages.mjs');
  const contents = modules.map((name) => `export * from './${name}.js';`).join('\n');
  const resolveDir = fileURLToPath(new URL('../../ts', import.meta.url));
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: 'node', format: 'esm', outfile });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
