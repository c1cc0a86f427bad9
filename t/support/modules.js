// Generates, compiles and runs the modules under t/modules. A fixture is NAME.i, with its Perl test NAME.t beside it.
// Comment lines at the top of NAME.i say what else it takes:
//   // flags: -c++ -noproxy     for the generator
//   // cflags: -std=c++17       for the compiler
//   // libs: -lz                for the linker
//   // needs: zlib.h zlib1g-dev a header, and the Debian package that has it
//   // with: base.i             other modules to build first; these have no test of their own
//   // warnings: 509 462        the warnings that the generator must give; otherwise it must give none
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const nacre = path.join(root, 'dist/nacre.js');
export const fixtures = path.join(root, 't/modules');

/** Without the second flag, gcc at -O0 compiles even the parts of the runtime that nothing calls. */
export const UNOPTIMIZED = ['-O0', '-ftoplevel-reorder'];
/** The same as in .taprc, which does not apply when node runs a test file directly. */
export const TIMEOUT_MS = 900_000;

const words = (text = '') => text.split(/\s+/).filter(Boolean);

export function run(program, args, options = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, { encoding: 'latin1', maxBuffer: 2 ** 28, ...options });
  return { ok: status === 0, stdout, stderr, output: `${error ?? ''}${stdout ?? ''}${stderr ?? ''}${signal ?? ''}` };
}

/** NACRE_PERL names another perl to build for and test with. */
const testedPerl = process.env.NACRE_PERL ?? 'perl';

export function perlConfig(perl = testedPerl) {
  const keys = ['ccflags', 'cccdlflags', 'archlibexp', 'dlext'];
  const values = run(perl, ['-MConfig', '-e', 'print map "$Config{$_}\\n", @ARGV', ...keys]).stdout.split('\n');
  return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}

const systemPerl = perlConfig();

export function scratchFolder(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-'));
  t.teardown(() => process.env.NACRE_KEEP ? console.error(`kept ${folder}`) : fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function readFixture(file) {
  const source = fs.readFileSync(file, 'latin1');
  const header = Object.fromEntries([...source.matchAll(/^\/\/ (\w+): *(.*)$/gm)].map(([, key, value]) => [key, words(value)]));
  const [, module] = /^\s*%module\s*(?:\([^)]*\))?\s*"?([\w:]+)/m.exec(source);
  return { file, module, flags: [], cflags: [], libs: [], with: [], warnings: [], needs: [], ...header };
}

/** The reason to skip a test whose header is missing. In CI there is none, so that the test fails instead. */
export function missingPackage([header, debianPackage] = []) {
  if (!header || process.env.CI) return undefined;
  return run('g++', ['-E', '-x', 'c++', '-'], { input: `#include <${header}>\n` }).ok ? undefined : `needs ${debianPackage}`;
}

export function missingProgram(program, debianPackage) {
  return process.env.CI || run(program, ['--version']).ok ? undefined : `needs ${debianPackage}`;
}

export function generate(fixture, folder) {
  const parts = fixture.module.split('::');
  const outdir = path.join(folder, ...parts.slice(0, -1));
  const wrapper = path.join(folder, `${parts.join('_')}_wrap.${fixture.flags.includes('-c++') ? 'cxx' : 'c'}`);
  fs.mkdirSync(outdir, { recursive: true });
  const args = [nacre, '-perl', ...fixture.flags, `-I${path.dirname(fixture.file)}`, '-outdir', outdir, '-o', wrapper, fixture.file];
  return { ...run(process.execPath, args, { cwd: folder }), wrapper };
}

export function compile(fixture, wrapper, folder, options = {}) {
  const { compilers = ['gcc', 'g++'], cflags = UNOPTIMIZED, config = systemPerl, headers = '-isystem' } = options;
  const parts = fixture.module.split('::');
  const library = path.join(folder, 'auto', ...parts, `${parts.at(-1)}.${config.dlext}`);
  fs.mkdirSync(path.dirname(library), { recursive: true });
  return run(compilers[Number(wrapper.endsWith('.cxx'))], [
    '-shared', '-Wall', '-Wextra', '-Werror', ...words(`${config.cccdlflags} ${config.ccflags}`), ...cflags, ...fixture.cflags,
    headers, `${config.archlibexp}/CORE`, `-I${path.dirname(fixture.file)}`, `-I${folder}`, wrapper, ...fixture.libs, '-o', library,
  ]);
}

/** Builds a fixture and those that it comes with, asserting each step. Returns whether all went well. */
export function build(t, fixture, folder, options) {
  const others = fixture.with.map((name) => readFixture(path.join(path.dirname(fixture.file), name)));
  return [...others, fixture].every((each) => {
    const generated = generate(each, folder);
    const warnings = [...new Set([...generated.output.matchAll(/Warning (\d+)/g)].map(([, number]) => number))];
    if (!t.ok(generated.ok, `${each.module} generates`, { output: generated.output })) return false;
    t.same(warnings.sort(), [...each.warnings].sort(), 'with just the expected warnings', { output: generated.output });
    const compiled = compile(each, generated.wrapper, folder, options);
    return t.ok(compiled.ok, `${each.module} compiles cleanly`, { output: compiled.output });
  });
}

/** Runs a Perl test, and reports each of its assertions as one of ours. */
export function runPerlTest(t, script, folder, { command = [testedPerl], env = {} } = {}) {
  const [program, ...args] = command;
  const libraries = [`-I${folder}`, `-I${path.join(root, 't/support')}`];
  const result = run(program, [...args, ...libraries, script], { cwd: folder, env: { ...process.env, ...env } });
  for (const [, failed, name] of (result.stdout ?? '').matchAll(/^(not )?ok \d+(?: - )?(.*)$/gm)) t.ok(!failed, name || 'unnamed', { stderr: result.stderr });
  t.ok(result.ok && /^1\.\.[1-9]/m.test(result.stdout), 'the Perl test ends well', { output: result.output });
  t.equal(result.stderr, '', 'and prints no warning');
}

export function fixturesIn(group) {
  const folder = path.join(fixtures, group);
  const tested = fs.readdirSync(folder).filter((name) => name.endsWith('.t'));
  return tested.map((name) => readFixture(path.join(folder, name.replace(/t$/, 'i'))));
}

export function testScriptOf(fixture) {
  return fixture.file.replace(/i$/, 't');
}

export function allFixtures() {
  const groups = fs.readdirSync(fixtures, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return groups.map(({ name }) => name).sort().flatMap(fixturesIn);
}

/** NACRE_ONLY=name picks one fixture; NACRE_KEEP=1 keeps what was built. `options` are those of compile and runPerlTest. */
export function testFixtures(t, chosen, options = {}) {
  t.setTimeout(TIMEOUT_MS);
  for (const fixture of chosen) {
    const name = path.basename(fixture.file, '.i');
    if (process.env.NACRE_ONLY && process.env.NACRE_ONLY !== name) continue;
    t.test(name, { skip: options.skip ?? missingPackage(fixture.needs) }, async (t) => {
      const folder = scratchFolder(t);
      if (build(t, fixture, folder, options)) runPerlTest(t, testScriptOf(fixture), folder, options);
    });
  }
}

/** Tests every fixture in a folder of t/modules. */
export function testModulesIn(t, group) {
  testFixtures(t, fixturesIn(group));
}
