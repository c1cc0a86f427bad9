import { needing } from '../support.js';

function installLibrary(place, header, source) {
  place.write({ 'include/tally.h': header, 'tally.c': source }).run('mkdir -p lib && cc -shared -fPIC tally.c -o lib/libtally.so');
  return place;
}

/** Someone who installs an author's release, and whose copy of the library is newer and in another place. */
export async function moduleUser(t, author, user) {
  await t.test('a release', needing(), async (t) => {
    const header = 'int tally(int n);\n';
    const source = 'int tally(int n) { return n + 1; }\n';
    const authors = installLibrary(author.at('tally library'), header, source);
    const lib = authors.path('lib');
    const maker = author.at('tally', { CPATH: authors.path('include'), LIBRARY_PATH: lib, LD_LIBRARY_PATH: lib });
    maker.run('nacre init Tally --header tally.h --libs=-ltally && cd Tally && perl Makefile.PL && make dist');
    t.notMatch(maker.run('tar xzOf Tally/Tally-0.01.tar.gz'), /with space/, "it holds none of the author's paths");

    const release = user.at('tally');
    release.run(`tar xzf '${maker.path('Tally/Tally-0.01.tar.gz')}' --strip-components=1`);
    const { prereqs } = JSON.parse(release.read('META.json'));
    t.same(Object.keys(prereqs.configure.requires), ['ExtUtils::MakeMaker'], 'its metadata does not ask for Nacre');
    t.match(release.attempt('perl Makefile.PL'), { status: 0, output: /the header tally\.h\n.*the library libtally \(-ltally\)/ });
    t.notOk(release.has('Makefile'), 'no Makefile is written while they are missing');

    const local = installLibrary(user.at('tally library'), `${header}int newer(void);\n`, `${source}int newer(void) { return 2; }\n`);
    const configure = `perl Makefile.PL INSTALL_BASE="$PWD/base" 'INC="-I${local.path('include')}"' 'LIBS="-L${local.path('lib')}"'`;
    release.run('touch -t 200101010000 generated/* lib/Tally.pm && touch -t 203701010000 Tally.i Makefile.PL');
    const output = release.run(`${configure} && make && make clean && ${configure} && make test install`);
    t.match(output, /Result: PASS/, 'any timestamps will do');
    t.equal(user.run(`perl -Itally/base/lib/perl5 -MTally -e 'print Tally::tally(1), Tally->can("newer") // ""'`), '2');

    t.match(release.attempt(`${configure} NACRE_REGENERATE=1`).output, /needs Nacre, which is not installed/);
    const equipped = author.at(release.folder);
    t.notMatch(equipped.run(`touch Tally.i && ${configure}`), /Generating generated/, 'an installed Nacre is not used unasked');
    equipped.run(`${configure} NACRE_REGENERATE=1 && make`);
    t.equal(equipped.run('perl -Mblib -MTally -e "print Tally::newer()"'), '2', 'one switch regenerates from the local header');
  });
}
