import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type * as Api from './api.js';

// The `nacre` command. It loads dist/index.js with the bytecode that the build saved, which spares V8 from
// parsing and compiling it. Another version of V8 rejects the cache, and compiles as usual.
const bundlePath = join(__dirname, 'index.js');
const cachePath = join(__dirname, 'index.cache');
// The build sets this for a run over a sample, so that the cache holds the functions that a real run calls.
const savesCache = process.env['NACRE_SAVE_CODE_CACHE'] !== undefined;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

const source = `(function (module, exports, require, __filename) {${readFileSync(bundlePath, 'utf8')}\n})`;
const script = new Script(source, { filename: bundlePath, cachedData: readCache() });

// Most runs are over before V8's optimizing compiler can repay its cost, which is more than that of the work itself.
// The first flag keeps it for the functions that stay hot; later versions of V8 have a cheaper tier, and lack that flag.
// The second spares the early collections, which would find nearly everything still in use.
// The third makes each optimization cheaper.
// A cache is tied to V8's flags, so it is loaded before they change, and saved with them unchanged.
const isTuned = parseInt(process.versions.node) <= 20 && !savesCache;
if (isTuned) setFlagsFromString('--interrupt-budget=3000000 --semi-space-growth-factor=16 --max-inlined-bytecode-size-cumulative=300');

let isLarge = false;

/** Only the budget may change by now: the compiler reads its own flags from another thread. */
function optimizeSooner(): void {
  isLarge = true;
  if (isTuned) setFlagsFromString('--interrupt-budget=200000');
}

const bundle = { exports: {} as typeof Api };
(script.runInThisContext() as (...loader: unknown[]) => void)(bundle, bundle.exports, require, bundlePath);

void bundle.exports.run(process.argv.slice(2), optimizeSooner).then((status) => {
  if (savesCache) writeFileSync(cachePath, script.createCachedData());
  process.exitCode = status;
  // All output has been written, and a large heap takes long to dismantle.
  if (isLarge) process.exit();
});
