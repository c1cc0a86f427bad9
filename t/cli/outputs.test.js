import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { generate } from '../../dist/index.js';
import { workspace } from './support.js';

const files = { src: { 'x.i': '%module "A::B"\nint f(int);\n' }, out: {} };

for (const [flags, wanted] of [
  ['-perl', ['src/B.pm', 'src/x_wrap.c']],
  ['-c++ -cppext cc -module C::D', ['src/D.pm', 'src/x_wrap.cc']],
  ['-o out/y.c -MMD', ['out/B.pm', 'out/y.c', 'out/y.d']],
  ['-outcurrentdir -outdir out -pm Z.pm', ['out/Z.pm', 'x_wrap.c']],
  ['-c++ -directors -nopm', ['src/x_wrap.cxx', 'src/x_wrap.h']],
  ['-MM -MF rule', ['rule']],
]) {
  t.test(flags, async (t) => t.same(workspace(t, files).nacre(`${flags} src/x.i`).written, wanted));
}

t.test('files that need no input', async (t) => {
  const { nacre } = workspace(t, {});
  t.same(nacre('-perl -external-runtime').written, ['swigperlrun.h']);
  t.same(nacre('-external-runtime mine.h -perl').written, ['mine.h']);
  t.same(nacre('-perl -co nacre.i').written, ['nacre.i']);
});

t.test('a failed run leaves the earlier files', async (t) => {
  const { nacre, read, directory } = workspace(t, { 'x.i': '%module x\nint f(int);\n', taken: { 'x.pm': {} } });
  nacre('x.i');
  const before = [read('x_wrap.c'), read('x.pm')];
  const fails = (line, stderr) => {
    t.match(nacre(line), { status: 1, stderr, written: { length: 0 } }, line);
    t.same([read('x_wrap.c'), read('x.pm')], before);
  };
  writeFileSync(join(directory, 'x.i'), '%module x\n#warning w\nint g(int);\n#ifdef BAD\nint ) h;\n#endif\n');
  fails('-DBAD x.i', /x\.i:5:\d+: Error/);
  fails('-Werror x.i', /Warning 204[^]*-Werror/);
  fails('-outdir none x.i', /Unable to write 'none\/x\.pm'[^]*make the directory/);
  fails('-outdir taken x.i', /Unable to write 'taken\/x\.pm'/);
  fails('-o x.i x.i', /it is also an input/);
  t.equal(nacre('-Werror -w204 x.i').status, 0, 'a silenced warning is no error');
});

t.test('the API', async (t) => {
  const { nacre, read, directory } = workspace(t, { 'x.i': '%module x\nint f(int);\n', 'bad.i': '\n%include "none.h"' });
  const result = generate({ input: join(directory, 'x.i'), write: false });
  t.match(result, { ok: true, moduleName: 'x', files: [{ path: /x_wrap\.c$/ }, { path: /x\.pm$/ }] });
  t.same(nacre([join(directory, 'x.i')]).written, ['x.pm', 'x_wrap.c'], 'nothing was written');
  t.equal(Buffer.from(result.files[0].contents).toString('latin1'), read('x_wrap.c'), "the text is the command's");
  t.match(generate({ input: join(directory, 'bad.i') }), { ok: false, reports: [{ severity: 'error', place: { line: 2, column: 10 } }] });
});
