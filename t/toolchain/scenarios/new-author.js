import { needing } from '../support.js';

const VALIDATE = `perl -MCPAN::Meta -e 'print CPAN::Meta->load_file("MYMETA.json", { lazy_validation => 0 })->name'`;

function build(t, place) {
  t.match(place.run('perl Makefile.PL && make -j2 && make test'), /Result: PASS/, 'it builds and passes as written');
  t.notMatch(place.run('make distcheck'), /Not in MANIFEST|No such file/, 'its MANIFEST is complete');
  return place;
}

async function realLibraries(t, author) {
  await t.test('init for sqlite3.h', needing('sqlite3.h'), async (t) => {
    author.run('nacre init Db::Lite --header sqlite3.h --libs=-lsqlite3');
    const dist = build(t, author.at('Db-Lite'));
    t.match(dist.read('Lite.i'), /%ignore sqlite3_win32_set_directory;/, 'what the library lacks is left out');
    t.match(dist.read('Lite.i'), /%ignore sqlite3_vmprintf;/, 'and so is a va_list');
    t.equal(dist.run(`PERL_DL_NONLAZY=1 perl -Mblib -MDb::Lite -e 'print Db::Lite::sqlite3_complete("select 1;")'`), '1');
    t.equal(dist.run(VALIDATE), 'Db-Lite', 'its metadata is valid');
  });

  await t.test('init for tinyxml2.h', needing('tinyxml2.h', 'pkg-config'), async (t) => {
    author.run('nacre init Xml::Tiny --c++ --header tinyxml2.h --pkg-config tinyxml2');
    const dist = build(t, author.at('Xml-Tiny'));
    const script = 'my $d = Xml::Tiny::XMLDocument->new; $d->Parse("<a>hello</a>"); print $d->RootElement->GetText';
    t.equal(dist.run(`perl -Mblib -MXml::Tiny -e '${script}'`), 'hello');
  });
}

async function ownFiles(t, author) {
  await t.test('init for headers of the author', needing(), async (t) => {
    const place = author.at('own').write({
      'my lib/gauge.h': `#include <stdarg.h>\n#include <sys/types.h>\n#include <limits.h>
        #if CHAR_BIT != 8\n#error needs octets\n#endif\n#define GAUGE_API extern\n#include "parts/units.h"
        GAUGE_API off_t gauge_scale(off_t n);\nGAUGE_API int gauge_absent(void);\nGAUGE_API int gauge_log(va_list list);\n`,
      'my lib/parts/units.h': '#define GAUGE_FACTOR 3\nGAUGE_API int gauge_units(void);\n',
      'my lib/gauge.c': `#include "gauge.h"\noff_t gauge_scale(off_t n) { return n * GAUGE_FACTOR; }
        int gauge_units(void) { return 7; }\n`,
    });
    const init = `nacre init My::Gauge --header gauge.h -I 'my lib' --source 'my lib/gauge.c' --author "O'Name <o@example.org>"`;
    place.write({ 'My-Gauge/Changes': 'mine' });
    t.match(place.attempt(init), { status: 1, output: /would overwrite My-Gauge\/Changes/ });
    t.same([place.read('My-Gauge/Changes'), place.has('My-Gauge/Gauge.i')], ['mine', false], 'nothing is written then');

    place.run(`mv My-Gauge/Changes . && ${init} && rm -r 'my lib'`);
    const dist = build(t, place.at('My-Gauge'));
    const script = 'print join ",", My::Gauge::gauge_scale(5), My::Gauge::gauge_units(), $My::Gauge::GAUGE_FACTOR';
    t.equal(dist.run(`perl -Mblib -MMy::Gauge -e '${script}'`), '15,7,3');
    t.match(dist.read('Gauge.i'), /%ignore gauge_log;[^]*%ignore gauge_absent;/);
  });

  await t.test('init for an existing interface', needing(), async (t) => {
    const original = '%module old\n%{\n#include "old.h"\n%}\n%include "more.i"\n';
    const place = author.at('existing').write({
      'old.i': original,
      'more.i': 'int half(int n);\nint lost(void);\n',
      'old.h': 'static int half(int n) { return n / 2; }\nint lost(void);\n',
    });
    place.run('nacre init New::Name --interface old.i && rm *.i *.h');
    const dist = build(t, place.at('New-Name'));
    t.equal(dist.read('src/old.i'), original, 'the file is used as it is');
    t.equal(dist.run('perl -Mblib -MNew::Name -e "print New::Name::half(8)"'), '4');
  });
}

async function mistakes(t, author) {
  await t.test("init explains a user's mistakes", needing('zlib.h', 'pkg-config'), async (t) => {
    const place = author.at('mistakes');
    const cases = {
      'Foo-Bar --header zlib.h': /Expected a module name such as Foo::Bar/,
      Foo: /--header or --interface/,
      'Foo --header absent.h': /Cannot find the header absent\.h/,
      'Foo --interface absent.i': /There is no file absent\.i/,
      'Foo --header zlib.h --pkg-config absent': /cannot find the package absent/,
      'Foo --header zlib.h --lbs=-lz': /Unknown argument: lbs/,
      'Foo --header zlib.h': /name the library with --libs/,
    };
    for (const [words, output] of Object.entries(cases)) t.match(place.attempt(`nacre init ${words}`), { status: 1, output }, words);
    t.equal(place.run('ls'), '', 'nothing is left behind');
  });
}

/** An author who starts with `nacre init`. */
export async function newAuthor(t, author) {
  await realLibraries(t, author);
  await ownFiles(t, author);
  await mistakes(t, author);
}
