import { existsSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { optionsFromArgv } from '../../dist/index.js';
import { workspace } from './support.js';

const parse = (line, environment = {}) => optionsFromArgv(line.split(' '), environment);

t.test("SWIG's spellings", async (t) => {
  t.has(parse('-perl5 -c++ -std=c++17 -Ia -I b -DX -DS="1" -D-=2 -UY -lz.i -module A::B -o 007 -outdir d x.i'), {
    input: 'x.i', cplusplus: true, standard: 'c++17', includeDirectories: ['a', 'b'], defines: ['X', 'S="1"', '-=2'], undefines: ['Y'],
    libraryFiles: ['z.i'], moduleName: 'A::B', output: '007', outputDirectory: 'd',
  });
  t.has(parse('x.i --c++ --outdir=d -I-'), { cplusplus: true, outputDirectory: 'd', besideIncluder: false }, 'two dashes, and any order');
  t.has(parse('-noproxy -const -o a -o b x.i'), { proxies: true, constantSubs: true, output: 'b' }, 'the later flag wins');
  t.has(parse('-proxy -noproxy x.i'), { proxies: false });
  const { features } = parse('-directors -nodefault -features a,b=c=d x.i');
  t.same(features, { director: '1', nodefaultctor: '1', nodefaultdtor: '1', a: '1', b: 'c=d' });
  t.same(parse('-O -small -fvirtual -templatereduce -fastdispatch x.i'), parse('x.i'), 'tuning flags change nothing');
  t.has(parse('-DB x.i', { SWIG_FEATURES: '-Wall "-DA=a b"' }), { allWarnings: true, defines: ['A=a b', 'B'] });
  t.same(parse('-I -D -w x.i'), parse('x.i'), 'flags that an empty variable left bare');
  t.equal(parse('-- -x.i').input, '-x.i');
});

t.test('mistakes', async (t) => {
  const { nacre } = workspace(t, { loop: '@loop' });
  for (const [line, message] of [
    ['-perl', /Must specify an input file/],
    ['a.i b.i', /Two input files/],
    ['-outdri d x.i', /Unrecognized option -outdri\n {2}hint: did you mean -outdir\?/],
    ['-lua x.i', /Perl only/],
    ['x.i -o', /-o needs a value/],
    ['-std=c++17 x.i', /needs -c\+\+/],
    ['none.i', /Unable to read 'none.i': no such file/],
    ['@none', /Unable to read option file/],
    ['@loop', /names itself/],
  ]) {
    t.match(nacre(line), { status: 1, stdout: /^$/, stderr: message }, line);
  }
});

t.test('questions', async (t) => {
  const { nacre } = workspace(t, {});
  t.match(nacre('-version').stdout, /^SWIG Version 4\.5\.0\n[^]*Nacre \d/m);
  t.match(nacre('-fakeversion 4.0.2 -version').stdout, /^SWIG Version 4\.0\.2$/m);
  t.match(nacre('--help').stdout, /nacre init[^]*-perl +- Generate Perl 5 wrappers[^]*-perl5 +- Generate Perl 5 wrappers[^]* -outdir DIR /);
  t.ok(existsSync(join(nacre('-swiglib').stdout.trim(), 'swig.swg')), 'the library holds the file by which CMake knows it');
});

t.test('stopping early', async (t) => {
  const { nacre } = workspace(t, {
    'x.i': '%module x\n%include "a b.h"\nint NAME(void);\n',
    inc: { 'a b.h': 'int first;' },
    args: '\ufeff-Iinc\r\n"-DNAME=long name"\r\n',
  });
  t.match(nacre('-E @args x.i'), { status: 0, stdout: /int first;[^]*int long name\(void\);/, written: { length: 0 } });
  t.equal(nacre('-MM -MP -MT $(OUT) -Iinc x.i').stdout, '$(OUT): \\\n  x.i \\\n  inc/a\\ b.h\n\nx.i:\n\ninc/a\\ b.h:\n');
  t.match(nacre('-M x.i', { SWIG_LIB: 'inc' }).stdout, /^x_wrap\.c: .*nacre\.i.*inc\/a/s, '$SWIG_LIB adds to the library');
  t.match(nacre('-print tokens -Iinc x.i').stdout, /^x\.i:3:5\tidentifier\t"NAME"$/m);
  for (const form of ['syntax', 'model', 'plan']) t.match(nacre(`-print ${form} -Iinc x.i`), { status: 0, stdout: /NAME/ }, form);
});
