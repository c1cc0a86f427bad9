// The rows that time generating, compiling and loading.
import fs from 'node:fs';
import path from 'node:path';
import { bestOf, compileCommand, costOf, folderIn, generators, run, secondsTaken } from './tools.js';

const GENERATORS = Object.keys(generators);
const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join('\n');

const HEADERS = {
  tinyxml2: {
    flags: ['-c++'],
    wrapper: 'wrap.cxx',
    text: '%{\n#include <tinyxml2.h>\nusing namespace tinyxml2;\n%}\n%include <stdint.i>\n%include <tinyxml2.h>',
  },
  sqlite3: {
    flags: [],
    wrapper: 'wrap.c',
    text: '%{\n#include <sqlite3.h>\n%}\n%rename("$ignore", regextarget=1) "^sqlite3_(v.*printf|str_vappendf)$";\n%include <sqlite3.h>',
  },
};

const METHOD_SHAPES = [
  'int $(int a, int b)',
  'double $(double x) const',
  'const char *$(const char *text)',
  'void $(Self *other)',
  'Self $() const',
  'bool $(const Self &other, long n)',
];

function classes(count) {
  const methods = (name) =>
    times(12, (index) => `  ${METHOD_SHAPES[index % METHOD_SHAPES.length].replace('$', `m${index}`).replace('Self', name)};`);
  return times(count, (index) => `class C${index} {\n public:\n  C${index}();\n${methods(`C${index}`)}\n};`);
}

/** Writes the interface into a folder for each generator, and returns how to generate there. */
function prepare(scratch, module, { text, flags = [], wrapper = 'wrap.c' }) {
  const folder = (name) => folderIn(scratch, `${module}-${name}`);
  for (const name of GENERATORS) fs.writeFileSync(path.join(folder(name), 'module.i'), `%module ${module}\n${text}\n`);
  return { folder, command: (name) => [...generators[name], '-perl', ...flags, '-I/usr/include', '-o', wrapper, 'module.i'] };
}

function* compileRows(scratch, header, rounds) {
  const { folder, command } = prepare(scratch, header, HEADERS[header]);
  for (const name of GENERATORS) run(command(name), folder(name));
  const compile = (name) => secondsTaken(compileCommand(HEADERS[header].wrapper, header, folder(name), ['-O2', '-s']), folder(name));
  yield { title: `compile the ${header}.h wrapper at -O2`, unit: 's', required: 2, ...bestOf(Math.ceil(rounds / 3), GENERATORS, compile) };
  const size = (name) => fs.statSync(path.join(folder(name), `auto/${header}/${header}.so`)).size / 1000;
  yield { title: 'its stripped size', chartTitle: `${header}.h wrapper's size`, unit: 'kB', required: 2, ...bestOf(1, GENERATORS, size) };
}

function loadRow(scratch, rounds) {
  const { folder, command } = prepare(scratch, 'many', {
    text: `%inline %{\n${times(5000, (index) => `int f${index}(int a) { return a + ${index}; }`)}\n%}`,
  });
  for (const name of GENERATORS) {
    run(command(name), folder(name));
    run(compileCommand('wrap.c', 'many', folder(name), ['-O0', '-s']), folder(name));
  }
  const script =
    'use Time::HiRes "time"; my $start = time; eval "use many; 1" or die $@; print 1000 * (time - $start); many::f4999(1) == 5000 or die';
  const load = (name) => Number(run(['perl', `-I${folder(name)}`, '-e', script]));
  return { title: '`use` of a 5,000-function module', unit: 'ms', required: 2, ...bestOf(3 * rounds, GENERATORS, load) };
}

function* classRows(scratch, count, contenders, rounds) {
  const { folder, command } = prepare(scratch, `classes${count}`, { text: classes(count), flags: ['-c++'], wrapper: 'wrap.cxx' });
  const megabytes = {};
  const generate = (name) => {
    const cost = costOf(command(name), folder(name));
    megabytes[name] = cost.megabytes;
    return cost.seconds;
  };
  const isCompared = contenders.length > 1;
  const title = `generate for ${count.toLocaleString('en')} classes of 12 methods`;
  yield { title, unit: 's', required: isCompared ? 8 : undefined, ...bestOf(rounds, contenders, generate) };
  yield {
    title: 'its peak memory',
    chartTitle: 'memory for 1,000 classes',
    unit: 'MB',
    required: isCompared ? 1 : undefined,
    ...megabytes,
  };
}

export function* buildRows(scratch, { rounds, wanted }) {
  if (wanted('compile')) for (const header of Object.keys(HEADERS)) yield* compileRows(scratch, header, rounds);
  if (wanted('load')) yield loadRow(scratch, rounds);
  if (wanted('generate')) {
    const { folder, command } = prepare(scratch, 'sqlite3', HEADERS.sqlite3);
    const generate = (name) => 1000 * secondsTaken(command(name), folder(name));
    yield { title: 'generate for sqlite3.h, whole process', unit: 'ms', required: 1.5, ...bestOf(2 * rounds, GENERATORS, generate) };
  }
  if (wanted('classes')) yield* classRows(scratch, 1000, GENERATORS, Math.ceil(rounds / 3));
  if (wanted('scale')) yield* classRows(scratch, 10000, ['nacre'], 1);
}
