import fs from 'node:fs';
import path from 'node:path';
import t from 'tap';
import { Place, TIMEOUT, needing, root } from './support.js';

const EXAMPLES = { 'Zlib-Small': 'zlib.h', 'XML-Pearl': 'tinyxml2.h' };

t.setTimeout(TIMEOUT);
for (const [name, header] of Object.entries(EXAMPLES)) {
  t.test(`examples/${name}`, needing(header), async (t) => {
    const place = Place.temporary(t, { PERL5LIB: path.join(root, 'perl/lib'), NACRE_NODE: process.execPath });
    fs.cpSync(path.join(root, 'examples', name), place.folder, { recursive: true });
    const output = place.run('perl Makefile.PL OPTIMIZE=-O0 && make && make test');
    t.match(output, /Result: PASS/, 'builds and passes its tests');
    t.notMatch(output, /Warning \d+/, 'with no warning from the generator');
  });
}
