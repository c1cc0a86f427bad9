// Builds dist/: index.js is the whole generator, nacre.js starts it from a V8 code cache, and --types adds the API's declarations.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

function bundle() {
  return build({
    absWorkingDir: root,
    entryPoints: { index: 'ts/cli/api.ts', nacre: 'ts/cli/launcher.ts' },
    outdir: dist,
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node18',
    // Node starts a CommonJS file sooner than a module, and only a script can have a code cache.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: "'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
    // Fields are then plain assignments, which V8 runs faster than definitions.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    logLevel: 'warning',
  });
}

/** By renaming, since tests of an earlier build may be running. */
function install(file, text, mode = 0o644) {
  const temporary = `${file}.${process.pid}`;
  fs.writeFileSync(temporary, text, { mode });
  fs.renameSync(temporary, file);
}

function saveCodeCache() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-build-'));
  const sample = [path.join(dist, 'nacre.js'), '-c++', '-o', path.join(scratch, 'wrap.cxx'), path.join(root, 'scripts/warm-up.i')];
  const env = { ...process.env, NACRE_SAVE_CODE_CACHE: '1', SWIG_FEATURES: '' };
  const { status, stderr } = spawnSync(process.execPath, sample, { env });
  if (status !== 0) console.warn(`scripts/warm-up.i failed, so the command will start more slowly:\n${stderr}`);
  fs.rmSync(scratch, { recursive: true });
}

function declareTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', path.join(dist, 'types')];
  if (spawnSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' }).status !== 0) process.exit(1);
}

const { outputFiles } = await bundle().catch(() => process.exit(1));
fs.mkdirSync(dist, { recursive: true });
// V8 tells a stale cache only by the length of the source.
fs.rmSync(path.join(dist, 'index.cache'), { force: true });
install(path.join(dist, 'package.json'), '{ "type": "commonjs" }\n');
for (const { path: file, text } of outputFiles) {
  if (path.basename(file) === 'nacre.js') install(file, `#!/usr/bin/env node\n${text}`, 0o755);
  else install(file, text);
}
saveCodeCache();
if (process.argv.includes('--types')) declareTypes();
