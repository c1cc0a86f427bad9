// `npm test`: builds, checks and tests a clone, however fresh. With file names, it builds and runs only those tests.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { prepareCheckout, root } from './prepare-checkout.js';

const totals = { passed: 0, failed: 0, skipped: 0 };
const tool = (file) => path.join(root, 'node_modules', file);

function record(outcome, name) {
  totals[outcome]++;
  if (outcome !== 'passed') console.log(`${outcome === 'failed' ? 'FAILED' : 'skipped'}: ${name}`);
}

function check(name, program, args) {
  return new Promise((resolve) => {
    spawn(program, args, { cwd: root, stdio: 'inherit' }).on('close', (status) => {
      console.log(`${status === 0 ? 'ok' : 'not ok'} - ${name}`);
      resolve(record(status === 0 ? 'passed' : 'failed', name));
    });
  });
}

async function checkPerl() {
  if (spawnSync('perlcritic', ['--version']).error) return record('skipped', 'Perl::Critic (needs libperl-critic-perl)');
  const isCopy = (file) => /(^|\/)(blib|share)\//.test(file);
  const files = ['perl', 't', 'examples', 'bench', 'scripts'].flatMap((folder) => filesUnder(folder, /\.(pm|pl|PL|t)$|bin\/nacre$/));
  await check('Perl::Critic', 'perlcritic', ['--quiet', ...files.filter((file) => !isCopy(file))]);
}

function filesUnder(folder, pattern) {
  if (!fs.existsSync(path.join(root, folder))) return [];
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : filesUnder(file, pattern);
    return pattern.test(file) ? [file] : [];
  });
}

/** Runs tap, showing a line for each file and the whole output of those that fail, and counts the assertions. */
async function runTests(files) {
  const { Parser } = await import('tap-parser');
  const args = [tool('tap/dist/esm/run.mjs'), '--reporter=tap', ...files];
  const tap = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  const failedBefore = totals.failed;
  const parser = new Parser().on('result', (result) => {
    record(result.skip ? 'skipped' : result.ok || result.todo ? 'passed' : 'failed', `${result.fullname} ${result.skip || ''}`);
  });
  let details = [];
  createInterface({ input: tap.stdout }).on('line', (line) => {
    parser.write(`${line}\n`);
    if (!/^\s+ok \d/.test(line)) details.push(line);
    if (!/^(not )?ok \d/.test(line)) return;
    console.log(line.startsWith('ok') ? line : details.join('\n'));
    details = [];
  });
  const status = await new Promise((resolve) => tap.on('close', resolve));
  parser.end();
  if (status !== 0) console.log(details.join('\n'));
  if (status !== 0 && totals.failed === failedBefore) record('failed', 'a test file ended badly');
}

prepareCheckout();
const chosen = process.argv.slice(2);
if (chosen.length === 0) {
  const types = check('type check', process.execPath, [tool('typescript/bin/tsc'), '--noEmit']);
  await Promise.all([types.then(checkPerl), check('ESLint', process.execPath, [tool('eslint/bin/eslint.js'), '--quiet', '.'])]);
}
await runTests(chosen.length > 0 ? chosen : filesUnder('t', /\.test\.js$/));
if (process.env.CI && totals.skipped > 0) record('failed', 'nothing may be skipped in CI');
console.log(`${totals.passed} passed, ${totals.failed} failed${totals.skipped > 0 ? `, ${totals.skipped} skipped` : ''}`);
process.exitCode = totals.failed > 0 ? 1 : 0;
