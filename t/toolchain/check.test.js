import fs from 'node:fs';
import path from 'node:path';
import t from 'tap';
import { Place, TIMEOUT, needing, root, withNacre } from './support.js';

t.setTimeout(TIMEOUT);
const scratch = withNacre(Place.temporary(t, { PERL5LIB: path.join(root, 'perl/lib'), PERL_MM_OPT: 'OPTIMIZE=-O0' }));

const interfaceFor = (header, directives = []) =>
  `%module kit\n%{\n#include "${header}"\n%}\n${directives.join('\n')}\n%include "${header}"\n`;
const directivesIn = (output) => output.match(/%ignore .*;/g) ?? [];

function loadsEagerly(place, options, script) {
  const nacre = `{ interface => 'kit.i', libs => '-L. -lkit', ${options} }`;
  const modules = "use ExtUtils::Nacre 'with_nacre'; use ExtUtils::MakeMaker;";
  place.write({ 'Makefile.PL': `${modules} WriteMakefile(with_nacre(NAME => 'kit', NACRE => ${nacre}));` });
  place.run('perl Makefile.PL && make && make nacre_check');
  return place.run(`PERL_DL_NONLAZY=1 perl -Mblib -Mkit -e '${script}'`);
}

await t.test('C', needing(), async (t) => {
  const place = scratch.at('c').write({
    'kit.h': `int present(void);
int absent(void);
extern int present_count, absent_count;
int as_macro(int n);
#define as_macro(n) ((n) + present())
static inline int as_inline(void) { return 1; }
inline int as_c99_inline(void) { return 1; }
int labelled(void) __asm__("present");
int mislabelled(void) __asm__("nowhere");
static inline int calls_absent(void) { return absent(); }
int deflateEnd(void *in_node_itself);
`,
    'kit.i': interfaceFor('kit.h'),
    'kit.c': '#include "kit.h"\nint present_count;\nint present(void) { return 3; }\n',
  });
  place.run('cc -shared -fPIC kit.c -o libkit.so');
  const { status, output } = place.attempt('nacre check --libs="-L. -lkit" kit.i');
  t.equal(status, 1);
  t.same(directivesIn(output), ['absent', 'absent_count', 'mislabelled', 'calls_absent', 'deflateEnd'].map((name) => `%ignore ${name};`));
  t.match(output, /kit\.h:2:\d+: .*No library defines 'absent'/, 'each is reported at its declaration');

  place.write({ 'kit.i': interfaceFor('kit.h', [...directivesIn(output), '%ignore as_c99_inline;']) });
  t.equal(loadsEagerly(place, '', 'print kit::labelled()'), '3', 'the directives mend the module');
  t.equal(place.attempt('nacre check --source kit.c kit.i').status, 0, 'a source defines symbols too');
  t.equal(place.attempt('cc -c -fPIC kit.c && ar rc libstatic.a kit.o && nacre check -L. -lstatic kit.i').status, 0, 'as does an archive');
  t.match(place.attempt('nacre check --libs=-lnowhere kit.i'), { status: 1, output: /does not link[^]*-lnowhere/ });
});

await t.test('C++', needing(), async (t) => {
  const place = scratch.at('cxx').write({
    'kit.h': `#include <cstddef>
#include <string>
namespace geo {
struct Shape {
  Shape();
  Shape(int sides);
  virtual ~Shape();
  virtual int area() const;
  int size(std::size_t n);
  int size(const std::string &name);
  int size(double scale, int digits = 2);
  int edge();
  int edge() const;
  int gone() const { return 1; }
  bool operator<(const Shape &other) const;
  static int count;
};
struct Abstract { virtual int run() = 0; virtual ~Abstract() {} };
struct Undying { ~Undying(); };
struct Hollow { virtual int lost(); };
template <class T> T twice(T n) { return n + n; }
extern "C" int plain();
}
int gone();
`,
    'kit.i': `${interfaceFor('kit.h')}%template(twice) geo::twice<int>;\n`,
    'kit.cpp': `#include "kit.h"
namespace geo {
Shape::Shape() {}
Shape::~Shape() {}
int Shape::area() const { return 6; }
int Shape::size(std::size_t) { return 1; }
int Shape::edge() const { return 2; }
}`,
  });
  place.run('c++ -shared -fPIC kit.cpp -o libkit.so');
  const { output } = place.attempt('nacre check -c++ --libs="-L. -lkit" kit.i');
  t.same(directivesIn(output), [
    '%ignore geo::Shape::Shape(int);',
    '%ignore geo::Shape::size(std::string const &);',
    '%ignore geo::Shape::size(double, int digits = 2);',
    '%ignore geo::Shape::edge();',
    '%ignore geo::Shape::operator <;',
    '%ignore geo::Shape::count;',
    '%ignore geo::Undying::~Undying;',
    '%ignore geo::Hollow::Hollow;',
    '%ignore geo::plain;',
    '%ignore ::gone;',
  ]);
  t.match(output, /No library defines 'geo::Shape::size\(double, int\)'/, 'names are demangled');
  await t.test('with clang', needing('clang++'), async (t) => {
    t.same(directivesIn(place.attempt('CXX=clang++ nacre check -c++ -L. -lkit kit.i').output), directivesIn(output));
  });

  place.write({ 'kit.i': interfaceFor('kit.h', directivesIn(output)) });
  t.equal(loadsEagerly(place, 'cplusplus => 1', 'my $s = kit::Shape->new; print $s->area, $s->size(9), $s->edge, $s->gone'), '6121');
});

await t.test("a library's own code runs in a child process", needing(), async (t) => {
  const place = scratch.at('child').write({ 'kit.h': 'int f(void);\n', 'kit.i': interfaceFor('kit.h') });
  const checkWith = (statement) => {
    const source = `#include <stdio.h>\n#include <stdlib.h>\nint f(void) { return 0; }
      __attribute__((constructor)) void on_load(void) { ${statement} }\n`;
    return place.write({ 'kit.c': source }).attempt('cc -shared -fPIC kit.c -o libkit.so && nacre check -L. -lkit kit.i');
  };
  t.same(checkWith('puts("noise");'), { status: 0, output: 'kit.i: everything that kit wraps is defined\n' });
  t.match(checkWith('abort();'), { status: 1, output: /^nacre: Error: .*crashed with SIGABRT/ });
  t.match(checkWith('exit(0);'), { status: 1, output: /^nacre: Error: .*exited with status 0/ });
});

await t.test('node-gyp builds the addon from binding.gyp', needing(), async (t) => {
  const place = scratch.at('gyp');
  for (const entry of ['binding.gyp', 'native/addon']) fs.cpSync(path.join(root, entry), place.path(entry), { recursive: true });
  fs.cpSync(path.join(root, 'node_modules/node-addon-api'), place.path('node_modules/node-addon-api'), { recursive: true });
  const prefix = path.resolve(fs.realpathSync(process.execPath), '../..');
  place.run(`CXXFLAGS=-O0 node '${root}/node_modules/node-gyp/bin/node-gyp.js' rebuild --nodedir='${prefix}'`);
  t.equal(place.run(`node -p 'require("./build/Release/nacre_symbols.node").demangle("_ZN3geo4areaEi")'`), 'geo::area(int)\n');
});
