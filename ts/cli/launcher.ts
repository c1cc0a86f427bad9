import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Api from './api.js';

// The `nacre` command. It loads dist/index.js with the bytecode that the build saved, which spares V8 from
// parsing and compiling it. Another version of V8 rejects the cache, and compiles as usual.
const bundlePath = join(__dirname, 'index.js');
const cachePath = join(__dirname, 'index.cache');

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

const source = `(function (module, exports, require, __filename) {${readFileSync(bundlePath, 'utf8')}\n})`;
const script = new Script(source, { filename: bundlePath, cachedData: readCache() });
const bundle = { exports: {} as typeof Api };
(script.runInThisContext() as (...loader: unknown[]) => void)(bundle, bundle.exports, require, bundlePath);

void bundle.exports.run(process.argv.slice(2)).then((status) => {
  // The build sets this for a run over a sample, so that the cache holds the functions that a real run calls.
  if (process.env['NACRE_SAVE_CODE_CACHE']) writeFileSync(cachePath, script.createCachedData());
  process.exitCode = status;
});
