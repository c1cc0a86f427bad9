// `npm run bench [-- WORK...] [--rounds N] [--write] [--keep DIR]`; docs/benchmarks.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { prepareCheckout, root } from '../scripts/prepare-checkout.js';
import { buildRows } from './builds.js';
import { callRows } from './calls.js';
import { TABLE_HEAD, chart, tableRow } from './report.js';
import { run } from './tools.js';

const NEEDS = [
  ['swig', ['swig', '-version']],
  ['libffi-platypus-perl', ['perl', '-MFFI::Platypus', '-e1']],
  ['time', ['/usr/bin/time', 'true']],
  ['libsqlite3-dev', ['test', '-e', '/usr/include/sqlite3.h']],
  ['libtinyxml2-dev', ['test', '-e', '/usr/include/tinyxml2.h']],
];

function isMissing([, probe]) {
  try {
    run(probe);
    return false;
  } catch {
    return true;
  }
}

function publish(rows) {
  const page = path.join(root, 'docs/benchmarks.md');
  const table = [TABLE_HEAD, ...rows.map(tableRow)].join('\n');
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(/^\| Work \|.*\n(?:\|.*\n)*/m, () => `${table}\n`),
  );
  fs.writeFileSync(path.join(root, 'docs/benchmarks.svg'), chart(rows));
}

const options = { rounds: { type: 'string', default: '6' }, write: { type: 'boolean' }, keep: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const missing = NEEDS.filter(isMissing).map(([name]) => name);
if (missing.length > 0) {
  console.error(`The benchmark needs these Debian packages: ${missing.join(' ')}`);
  process.exit(1);
}

await prepareCheckout();
const scratch = values.keep ? path.resolve(values.keep) : fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-bench-'));
const selection = { rounds: Number(values.rounds), wanted: (work) => positionals.length === 0 || positionals.includes(work) };
const rows = [];
fs.mkdirSync(scratch, { recursive: true });
console.log(
  `${os.cpus()[0].model}, Node ${process.version}, Perl ${run(['perl', '-e', 'print $^V'])}, ${/SWIG Version \S+/.exec(run(['swig', '-version']))}\n`,
);
console.log(TABLE_HEAD);
try {
  for (const measure of [callRows, buildRows]) {
    for (const row of measure(scratch, selection)) {
      rows.push(row);
      console.log(tableRow(row));
    }
  }
} finally {
  if (!values.keep) fs.rmSync(scratch, { recursive: true });
}
if (values.write) publish(rows);
