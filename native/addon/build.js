// Builds the addon unless it is up to date, and prints its path: node build.js [--optional] [SPARE_FOLDER]
// It goes in the package's build/, or in SPARE_FOLDER when that is read-only. With --optional, a failure is not an error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));
const root = path.resolve(here, '../..');
const source = path.join(here, 'symbols.cc');
const isOptional = process.argv.includes('--optional');
const spareFolder = process.argv.slice(2).find((argument) => argument !== '--optional');

function resolved(request) {
  try {
    return createRequire(import.meta.url).resolve(request);
  } catch {
    return undefined;
  }
}

function run(program, args, options) {
  const result = spawnSync(program, args, { encoding: 'utf8', ...options });
  if (result.error) throw new Error(`it needs a C++ compiler, and ${program} cannot be run (${result.error.code})`);
  if (result.status !== 0) throw new Error(`${path.basename(program)} failed:\n${result.stderr.trim().split('\n', 12).join('\n')}`);
}

/** Given a nodedir, node-gyp downloads nothing. */
function nodePrefix() {
  const prefixes = [process.env.npm_config_nodedir, path.resolve(fs.realpathSync(process.execPath), '../..')];
  return prefixes.find((prefix) => prefix && fs.existsSync(path.join(prefix, 'include/node/node_api.h')));
}

function buildWithGyp(gyp, napiFolder, prefix, scratch) {
  fs.cpSync(source, path.join(scratch, 'native/addon/symbols.cc'));
  fs.cpSync(path.join(root, 'binding.gyp'), path.join(scratch, 'binding.gyp'));
  fs.cpSync(napiFolder, path.join(scratch, 'node_modules/node-addon-api'), { recursive: true });
  run(process.execPath, [gyp, 'rebuild', '--silent', ...(prefix ? [`--nodedir=${prefix}`] : [])], { cwd: scratch });
  return path.join(scratch, 'build/Release/nacre_symbols.node');
}

function buildDirectly(napiFolder, prefix, scratch) {
  if (!prefix) throw new Error(`it needs Node's headers (Debian's libnode-dev), which are not beside ${process.execPath}`);
  const [compiler, ...words] = (process.env.CXX || 'c++').trim().split(/\s+/);
  const output = path.join(scratch, 'nacre_symbols.node');
  const platformFlags = { darwin: ['-undefined', 'dynamic_lookup'], linux: ['-ldl'] }[process.platform] ?? [];
  const flags = ['-std=c++17', '-shared', '-fPIC', '-DNAPI_VERSION=8', '-DNAPI_DISABLE_CPP_EXCEPTIONS'];
  run(compiler, [...words, ...flags, `-I${napiFolder}`, `-I${prefix}/include/node`, source, '-o', output, ...platformFlags]);
  return output;
}

/** The Perl distribution has no node-gyp, and a machine may have no Python for it; the compiler alone then does. */
function compile(scratch) {
  if (process.platform === 'win32') throw new Error('it uses dlopen, which Windows lacks');
  const napiFolder = path.dirname(resolved('node-addon-api/napi.h') ?? path.join(here, 'node-addon-api/napi.h'));
  const gyp = resolved('node-gyp/bin/node-gyp.js');
  const prefix = nodePrefix();
  const mayDownload = process.env.npm_lifecycle_event === 'install';
  if (gyp && (prefix || mayDownload)) {
    try {
      return buildWithGyp(gyp, napiFolder, prefix, scratch);
    } catch (error) {
      if (!prefix) throw error;
    }
  }
  return buildDirectly(napiFolder, prefix, scratch);
}

/** By way of a rename, because several processes may build at once. */
function install(built, target) {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.copyFileSync(built, `${target}.${process.pid}`);
  fs.renameSync(`${target}.${process.pid}`, target);
  return target;
}

function ensureAddon() {
  const digest = createHash('sha256').update(fs.readFileSync(source)).digest('hex').slice(0, 8);
  const name = `nacre_symbols-${process.platform}-${process.arch}-${digest}.node`;
  const target = path.join(root, 'build', name);
  if (fs.existsSync(target)) return target;
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-addon-'));
  try {
    const built = compile(scratch);
    try {
      return install(built, target);
    } catch (error) {
      if (!spareFolder) throw error;
      return install(built, path.join(spareFolder, name));
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  const addon = ensureAddon();
  if (!isOptional) console.log(addon);
} catch (error) {
  console.error(`Nacre's native addon cannot be built: ${error.message}`);
  if (isOptional) console.error('Everything but "nacre check" works without it.');
  else process.exitCode = 1;
}
