import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { Place, TIMEOUT, copyCheckout, needing, root } from './support.js';

const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

t.setTimeout(TIMEOUT);
const scratch = Place.temporary(t, { PERL_MM_OPT: 'OPTIMIZE=-O0' });
const checkout = copyCheckout(scratch.at('checkout'));
checkout.run('git init -q && git add -A && git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm test');

function project(name) {
  const place = scratch.at(name);
  const tools = { PATH: `${place.path('node_modules/.bin')}:${place.env.PATH}`, PERL5LIB: place.path('node_modules/nacre/perl/lib') };
  return place.at('.', tools).write({
    'package.json': '{ "private": true }\n',
    'next.h': 'static inline int next(int n) { return n + 1; }\n',
  });
}

function assertItWorks(t, place) {
  place.run('nacre init Next --header next.h');
  t.match(place.at('Next').run('nacre check -Isrc Next.i'), /everything that Next wraps is defined/, 'it has the addon');
  t.match(place.at('Next').run('perl Makefile.PL && make test'), /Result: PASS/);
  t.equal(place.at('Next').run('perl -Mblib -MNext -e "print Next::next(1)"'), '2');
}

await t.test('from a git URL', needing(), async (t) => {
  const place = project('from git');
  place.run(`${INSTALL} 'git+${pathToFileURL(checkout.folder)}'`);
  assertItWorks(t, place);
});

await t.test('from npm pack', needing(), async (t) => {
  fs.symlinkSync(path.join(root, 'node_modules'), checkout.path('node_modules'));
  const place = project('from tarball');
  checkout.run(`npm pack --pack-destination '${place.folder}'`);
  fs.rmSync(checkout.folder, { recursive: true });
  place.run(`${INSTALL} ./nacre-*.tgz`);
  assertItWorks(t, place);
});
