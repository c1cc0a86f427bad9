import { codeBlocks, needing } from '../support.js';

const [ADOPTED, SEVERAL, BUILD_PL] = codeBlocks('distributions.md', 'perl');

const EXAMPLE = {
  'example.i': '%module example\n%{\ndouble side(double area);\n%}\ndouble side(double area);\n',
  'example.c': '#include <math.h>\ndouble side(double area) { return sqrt(area); }\n',
  't/side.t': 'use Test::More tests => 1; use example; is example::side(49), 7;\n',
};

const SHAPES = {
  'Makefile.PL': SEVERAL,
  'lib/Shapes.pm': "package Shapes;\nour $VERSION = '2.10';\nuse Shapes::Flat;\nuse Shapes::Solid;\n1;\n",
  'lib/Shapes/Flat.pod': '=head1 NAME\n\nShapes::Flat - written by hand\n',
  'Flat.i': '%module "Shapes::Flat"\n%{\n#include "flat.h"\n%}\n%include "flat.h"\n%include "my parts/sides.i"\n',
  'my parts/sides.i': '#define SIDES 4\n',
  'src/flat.h': 'int square(int n);\nint width(int n);\n',
  'src/flat.c': '#include "flat.h"\nint square(int n) { int new = n * n; return new; }\n',
  'src/text layout.cpp': '#include <string>\nextern "C" int width(int n) { return std::to_string(n).size(); }\n',
  'Solid.i': '%module "Shapes::Solid"\n%{\n#include "solid.h"\n%}\n%include "solid.h"\n',
  'src/solid.h': 'struct Cube { int volume(int n) const; };\n',
  'src/solid.cpp': '#include "solid.h"\nint Cube::volume(int n) const { return n * n * n; }\n',
  't/all.t': `use Test::More tests => 1; use Shapes;
    is join(' ', Shapes::Flat::square(3), Shapes::Flat::width(1000), Shapes::Solid::Cube->new->volume(2)), '9 4 8';\n`,
};

const HOOK_OPTIONS = "{ interface => 'Hook.i', cplusplus => 1 }";

const regenerated = (output) => Array.from(output.matchAll(/^Generating .* from (\S+)/gm), (match) => match[1]);

async function oneModule(t, author, user) {
  await t.test('a plain OBJECT Makefile.PL', needing(), async (t) => {
    const makefile = "use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'example', LIBS => ['-lm'], OBJECT => 'example.o example_wrap.o');\n";
    const dist = author.at('plain').write({ ...EXAMPLE, 'Makefile.PL': makefile });
    t.match(dist.run('nacre -perl example.i && perl Makefile.PL && make && make test'), /Result: PASS/);
  });

  await t.test('an existing Makefile.PL adopts Nacre', needing(), async (t) => {
    const postamble = 'package MY;\nsub postamble { shift->SUPER::postamble(@_) . "greet :\\n\\t\\@echo still here\\n" }\n';
    const dist = author.at('adopted').write({ ...EXAMPLE, 'Makefile.PL': ADOPTED + postamble, 'lib/example.pm': 'package example; 1;' });
    t.match(dist.attempt('perl Makefile.PL').output, /lib\/example\.pm was not generated/, "a module of the author's is not replaced");
    t.match(dist.run('rm lib/example.pm && perl Makefile.PL && make test'), /Result: PASS/);
    t.equal(dist.run('make greet'), 'still here\n', "the author's own rules stay");

    t.notMatch(dist.run('make manifest dist >../log 2>&1 && tar tzf example-1.00.tar.gz'), /_nacre/, "the build's state is never released");

    dist.run('perl -pi -e s/1.00/1.01/ blib/lib/example.pm');
    t.match(dist.attempt('perl -Mblib -Mexample -e1').output, /1\.00 does not match .*1\.01/, 'the version is checked at load');
  });

  await t.test('a version in the interface, and a class with a director', needing(), async (t) => {
    const withVersion = (version) => `%module(version="${version}", directors="1") Hook
      %feature("director");\n%inline %{ struct Base { virtual ~Base() {} virtual int n() { return 1; } }; %}\n`;
    const makefile = ADOPTED.replace(/NAME[^]*}/, `NAME => 'Hook', VERSION_FROM => 'lib/Hook.pm', PM => {}, NACRE => ${HOOK_OPTIONS}`);
    const dist = author.at('hook').write({ 'Hook.i': withVersion('0.10'), 'Makefile.PL': makefile });
    dist.run('perl Makefile.PL');
    dist.write({ 'Hook.i': withVersion('0.20') });
    t.match(dist.attempt('make'), { status: 2, output: /version in the interface has changed/ }, 'no mismatched pair is built');
    dist.run('perl Makefile.PL && make');
    t.equal(dist.run(`perl -Mblib -MHook -e 'print Hook->VERSION, " ", Hook::Base->new->n'`), '0.20 1');
  });

  await t.test('Module::Build', needing('Module::Build'), async (t) => {
    const dist = author.at('module build').write({ ...EXAMPLE, 'Build.PL': BUILD_PL });
    dist.write({ MANIFEST: ['Build.PL', 'MANIFEST', ...Object.keys(EXAMPLE), ''].join('\n') });
    t.match(dist.run('perl Build.PL --config optimize=-O0 && ./Build test'), /Result: PASS/);
    t.notMatch(dist.run('./Build'), /Generating generated| -c /, 'a second build does nothing');
    t.same(regenerated(dist.run('echo "#define EDGES 4" >> example.i && ./Build dist')), ['example.i']);

    const release = user.at('module build');
    release.run(`tar xzf '${dist.path('example-1.00.tar.gz')}' --strip-components=1`);
    t.match(release.run('perl Build.PL --config optimize=-O0 && ./Build test && ./Build install --install_base base'), /Result: PASS/);
    t.equal(release.run(`perl -Ibase/lib/perl5 -Mexample -e 'print "$example::EDGES $example::VERSION"'`), '4 1.00');
  });
}

async function severalModules(t, author) {
  await t.test('several modules with C and C++ sources', needing(), async (t) => {
    const dist = author.at('shapes').write({ ...SHAPES, MANIFEST: ['MANIFEST', ...Object.keys(SHAPES)].map((f) => `'${f}'\n`).join('') });
    t.same(regenerated(dist.run('perl Makefile.PL')), ['Flat.i', 'Solid.i']);
    t.match(dist.run('make -j4 && make test'), /Result: PASS/);
    t.equal(dist.run('perl -Mblib -MShapes -e "print Shapes::Solid->VERSION"'), '2.10');
    t.match(dist.run('cat blib/man3/Shapes::Flat.*'), /written by hand/, "the author's .pod is the manual");
    t.notMatch(dist.run('make'), /Generating generated| -c /, 'a second make does nothing');

    const afterSource = dist.run('touch src/flat.c && make');
    t.same([regenerated(afterSource), afterSource.match(/ -c /g).length], [[], 1], 'a source is only compiled');

    dist.write({ 'my parts/sides.i': '%include "corners.i"\n', 'my parts/corners.i': '#define CORNERS 4\n' });
    t.same(regenerated(dist.run('make -j4')), ['Flat.i'], 'an included file regenerates its module alone');
    dist.write({ 'my parts/corners.i': '#define CORNERS 5\n' }).run(`touch -t 200101010000 'my parts/corners.i'`);
    t.same(regenerated(dist.run('make -j4')), ['Flat.i'], 'so does one that was newly included, even with an older date');
    t.equal(dist.run(`perl -Mblib -MShapes -e 'print $Shapes::Flat::CORNERS'`), '5');

    dist.write({ 'my parts/sides.i': '%include "absent.i"\n' });
    t.match(dist.attempt('make'), { status: 2, output: /sides\.i:1.*absent\.i/ }, 'an error stops make');
    dist.write({ 'my parts/sides.i': '\n' }).run(`rm 'my parts/corners.i'`);
    t.match(dist.run('make -j4 disttest'), /Using the generated code[^]*Result: PASS/);

    dist.run('rm -r Shapes-2.10 && perl -pi -e s/2.10/2.11/ lib/Shapes.pm');
    t.match(dist.attempt('make').output, /Makefile has been rebuilt/, 'a new version is noticed');
    t.match(dist.read('lib/Shapes/Solid.pm'), /VERSION = '2\.11'/);

    dist.run('make clean');
    t.equal(dist.run('find . -name "*.o" -o -name "*.so" -o -name _nacre'), '', 'make clean removes what was built');
  });
}

/** An author who writes the build script. The scripts are those of the manual. */
export async function adoptingAuthor(t, author, user) {
  await oneModule(t, author, user);
  await severalModules(t, author);
}
