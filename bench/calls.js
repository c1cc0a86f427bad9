// The rows that time Perl loops.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../scripts/prepare-checkout.js';
import { bestOf, compileCommand, folderIn, generators, run } from './tools.js';

const library = path.join(root, 'bench/library');
const GENERATED = ['nacre', 'swig'];

const WORKS = [
  ['empty', 'empty loop turn', GENERATED],
  ['function', 'function call', [...GENERATED, 'xs', 'platypus'], 2],
  ['method', 'method call', [...GENERATED, 'xs', 'platypus'], 2.2],
  ['get', 'read `$obj->{x}`', GENERATED, 2.5],
  ['set', 'assign `$obj->{x}`', GENERATED, 2.5],
  ['construct', 'construct and destroy', [...GENERATED, 'xs', 'platypus'], 8],
  ['operator', 'operator that returns an object', [...GENERATED, 'xs'], 8],
  ['memory', 'memory an object', [...GENERATED, 'xs', 'platypus'], 2],
  ['overload', 'overloaded call', GENERATED, 1.5],
  ['string', '`std::string` in and out', [...GENERATED, 'xs'], 1.5],
  ['vector', '1,000-element vector in and out', GENERATED, 1.5],
  ['director', 'director call', GENERATED, 1.5],
];

function buildBindings(scratch) {
  const shared = path.join(scratch, 'libshapes.so');
  const flags = ['-O2', `-I${library}`, shared];
  run(['g++', '-O2', '-shared', '-fPIC', path.join(library, 'shapes.cpp'), '-o', shared]);
  for (const name of GENERATED) {
    const folder = folderIn(scratch, name);
    run([...generators[name], '-perl', '-c++', '-o', 'wrap.cxx', path.join(library, 'Shapes.i')], folder);
    run(compileCommand('wrap.cxx', 'Shapes', folder, flags), folder);
  }
  for (const name of ['xs', 'platypus'])
    fs.copyFileSync(path.join(library, name, 'Shapes.pm'), path.join(folderIn(scratch, name), 'Shapes.pm'));
  const xs = path.join(scratch, 'xs');
  run(['xsubpp', '-output', 'wrap.cxx', path.join(library, 'Shapes.xs')], xs);
  run(compileCommand('wrap.cxx', 'Shapes', xs, flags), xs);
  return shared;
}

export function* callRows(scratch, { rounds, wanted }) {
  const works = WORKS.filter(([work]) => wanted(work));
  const env = works.length > 0 ? { SHAPES_LIBRARY: buildBindings(scratch) } : {};
  for (const [work, title, contenders, required] of works) {
    const measure = (name) =>
      Number(run(['perl', `-I${path.join(scratch, name)}`, path.join(root, 'bench/turn.pl'), work, '0.1'], scratch, env));
    yield { title, unit: work === 'memory' ? 'bytes' : 'ns', required, ...bestOf(work === 'memory' ? 1 : rounds, contenders, measure) };
  }
}
