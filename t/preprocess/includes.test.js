import t from 'tap';
import { complaints, expand, run } from './support.js';

process.chdir(
  t.testdir({
    'here.h': 'here',
    'with space.h': 'spaced',
    src: { 'main.i': '', 'both.h': 'beside', 'here.h': 'shadowed', 'raw.pl': "# don't %}", deep: { 'a.h': '%include "both.h"' } },
    inc: {
      'both.h': 'searched',
      'outer.h': '#include "inner.h"\n#include <both.h>\nouter',
      'inner.h': 'inner',
      'imported.i': '#ifdef SWIGIMPORTED\nimported\n#endif',
      'again.i': 'USE(inner.h)',
    },
    lib: { 'nacre.i': '#define FROM_LIBRARY 1\nprelude\n%include "here.h"', 'here.h': 'own' },
  }),
);
const request = { input: 'src/main.i', includeDirectories: ['inc'] };
const read = (text, more) => expand(text, { ...request, ...more });

t.equal(read('%include "here.h"'), '[include here ]', 'the current directory is first');
t.equal(read('%include "both.h"\n%include <both.h>'), '[include beside ] [include searched ]', 'quotes and <> differ');
t.equal(read('%include "both.h"', { besideIncluder: false }), '[include searched ]', '-I-');
t.equal(read('%include deep/a.h'), '[include [include beside ] ]', 'the directories of all the includers are searched');
t.equal(read('%include "here.h" %include "src/../here.h" %import "here.h" %include "main.i"'), '[include here ]', 'each file once');
t.equal(read('%define NAME "with space.h" %enddef\n%include NAME;'), '[include spaced ] ;', 'a name from a macro');
t.equal(read('%define USE(f) %include <f> %enddef\nUSE(again.i)'), '[include [include inner ] ]', 'a macro used by what it includes');
t.equal(read('%import "imported.i"\nSWIGIMPORTED'), '[import imported ] SWIGIMPORTED');
t.same([...run('%import(module="A::B") <inner.h>', request).tokens[0].options], [['module', 'A::B']]);

t.equal(read('%include <outer.h>'), '[include outer ]', '#include is not followed');
t.equal(read('%include <outer.h>', { includeAll: true }), '[include [include inner ] [include searched ] outer ]');
t.equal(read('#include "inner.h"', { importAll: true }), '[import inner ]');
t.equal(read('%include(follow="inner.h") <outer.h>'), '[include [include inner ] outer ]');
t.equal(read('x', { libraryFiles: ['inner.h'] }), 'x [include inner ]', '-l');
t.equal(read('#if __has_include("inner.h")\nyes\n#endif'), 'yes');

t.equal(read('%insert("perl") "raw.pl" %perlcode "raw.pl"'), `%insert ( "perl" ) %{# don't %}%} %perlcode %{# don't %}%}`);
t.equal(read('%pragma(perl5) include="raw.pl"'), "%pragma ( perl5 ) code = %{# don't %}%}");
t.equal(read('%pragma(perl5) code="x" %header %{y%}'), '%pragma ( perl5 ) code = "x" %header %{y%}');

const withLibrary = { ...request, libraryDirectories: ['lib'], prelude: true };
t.equal(expand('FROM_LIBRARY', withLibrary), '[include prelude [include own ] ] 1', 'the library finds its own files');
t.same(run('%perlcode "raw.pl"', withLibrary).dependencies.map(({ path, isLibrary }) => `${path} ${isLibrary}`), [
  'lib/nacre.i true', 'lib/here.h true', 'src/raw.pl false',
]);

t.same(complaints('%include "none.h"\n%include ;', request), [
  "1:10 error Unable to find 'none.h'", '2:1 error Expected a file name, as "name" or <name>',
]);
t.same(complaints('%include "none.h"', { ignoreMissing: true }), ["1:10 201 Unable to find 'none.h'"]);
