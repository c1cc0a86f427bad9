// Installs the tool once, from a checkout that is then deleted, and serves the module's author and its users with that.
import fs from 'node:fs';
import path from 'node:path';
import t from 'tap';
import { adoptingAuthor } from './scenarios/adopting-author.js';
import { moduleUser } from './scenarios/module-user.js';
import { newAuthor } from './scenarios/new-author.js';
import { toolUser } from './scenarios/tool-user.js';
import { Place, TIMEOUT, codeBlocks, copyCheckout, needing, pathWithout, root } from './support.js';

t.setTimeout(TIMEOUT);

const scratch = Place.temporary(t);
const base = scratch.path('install base');
// cpanm allows no space in its own folders or in the path of make.
// With an empty mirror, it fails at once if a distribution needs more than core Perl.
const home = scratch.at('.', {
  PERL_MM_OPT: 'OPTIMIZE=-O0',
  PERL_CPANM_HOME: scratch.path('../cpanm'),
  PERL_CPANM_OPT: `--mirror-only --mirror file://${scratch.at('../mirror').folder}`,
});
const author = home.at('author', { PATH: `${base}/bin:${home.env.PATH}`, PERL5LIB: `${base}/lib/perl5` });
const user = home.at('user', { PATH: pathWithout(scratch.at('../no-node'), /^(?:node|nodejs|npm|npx|nacre)$/), PERL5LIB: '' });
const [installation, ...tutorial] = codeBlocks('tutorial.md', 'sh');

await t.test('from a checkout', needing(), async (t) => {
  const checkout = copyCheckout(home.at('checkout'));
  fs.symlinkSync(path.join(root, 'node_modules'), checkout.path('node_modules'));
  t.match(checkout.run('npm run demo'), /Result: PASS[^]*the mean is 5, and one deviation spans 3 to 7/, 'the demo shows a result');

  const output = checkout.at('.', { PERL_MM_OPT: `INSTALL_BASE="${base}"` }).run(installation);
  t.match(output, /Result: PASS/, "the tool's own tests pass");
  t.notMatch(checkout.run('cd perl && make distcheck'), /Not in MANIFEST|No such file/, 'its MANIFEST is complete');
  checkout.run('cd perl && make dist && mv ExtUtils-Nacre-*.tar.gz ../../tool.tar.gz');
  fs.rmSync(checkout.folder, { recursive: true });
  t.match(author.at('.', { PERL5LIB: '' }).run('nacre --help'), /-outdir/, 'the command outlives the checkout');
});

await t.test('the tutorial', needing('zlib.h', 'cpanm'), async (t) => {
  // A failure in the middle of an && list would not stop the shell.
  const place = author.at(scratch.path('../tutorial'));
  const output = place.run(tutorial.join('\n').replaceAll(' && ', '\n'));
  t.match(output, /^zlib 1\.\d+/m);
  t.match(output, /Compress::Tiny::checksum\(\$data\);[^]*The CRC-32 of a string/, 'the manual has the new function');
  t.match(output, /everything that Compress::Tiny wraps is defined/);
  t.match(output, /^cbf43926$/m, 'the installed release works');
  t.match(place.read('Compress-Tiny/Tiny.i'), /zconf\.h/, 'the companion header is wrapped');
  t.match(place.read('Compress-Tiny/Tiny.i'), /%ignore gzvprintf;/, 'a va_list is left out');
});

await toolUser(t, user, scratch.path('tool.tar.gz'));
await newAuthor(t, author);
await adoptingAuthor(t, author, user);
await moduleUser(t, author, user);
