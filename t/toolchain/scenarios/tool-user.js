import { needing } from '../support.js';

/** Someone who has the tool's tarball, and a PATH with neither node nor npm. */
export async function toolUser(t, user, tarball) {
  await t.test('the tarball without a usable Node.js', needing(), async (t) => {
    const place = user.at('unpacked').write({ 'old-node': '#!/bin/sh\necho v12.22.9\n' });
    place.run(`chmod +x old-node && tar xzf '${tarball}' --strip-components=1`);
    t.match(place.attempt('perl Makefile.PL'), { status: 0, output: /neither "node" nor "nodejs"[^]*Install Node\.js 18/ });
    t.match(place.attempt('NACRE_NODE=./old-node perl Makefile.PL'), { status: 0, output: /12\.22\.9, which is too old/ });
    t.notOk(place.has('Makefile'), 'no Makefile is written');
  });

  await t.test('cpanm installs the tarball, where the addon cannot be built', needing('cpanm'), async (t) => {
    const place = user.at('../../local-lib', { NACRE_NODE: process.execPath, CXX: 'no-such-compiler' });
    place.run(`cpanm --local-lib base '${tarball}'`);
    const tool = place.at('work', { PATH: `${place.path('base/bin')}:${place.env.PATH}`, PERL5LIB: place.path('base/lib/perl5') });
    tool.write({ 'twice.h': 'static inline int twice(int n) { return 2 * n; }\nint gone(void);\n' });

    tool.run('nacre init Twice --header twice.h --libs=-lm');
    const built = tool.at('Twice');
    t.match(built.read('Twice.i'), /%ignore gone;/, 'init manages without it');
    t.match(built.run('perl Makefile.PL && make test'), /Result: PASS/);
    t.equal(built.run('perl -Mblib -MTwice -e "print Twice::twice(21)"'), '42');
    t.match(built.attempt('nacre check Twice.i'), { status: 1, output: /addon cannot be built: it needs a C\+\+ compiler/ });
  });
}
