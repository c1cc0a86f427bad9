// Fills perl/share/ with all that the generator needs, so that the Perl distribution needs no npm. perl/Makefile.PL runs this.
import fs from 'node:fs';
import path from 'node:path';
import { prepareCheckout, root } from './prepare-checkout.js';

const share = path.join(root, 'perl/share');
// The code cache suits one version of Node, so "make" writes its own by generating warm-up.i.
const LEFT_OUT = ['dist/types', 'dist/index.cache'].map((entry) => path.join(root, entry));
const BUNDLED_PACKAGES = ['ejs', 'yargs', 'yargs-parser', 'node-addon-api'];

const packageFolder = (name) => path.join(root, 'node_modules', name);
const readManifest = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

function thirdPartyLicences() {
  const names = new Set(BUNDLED_PACKAGES);
  let text = '';
  for (const name of names) {
    const folder = packageFolder(name);
    const { dependencies = {}, license } = readManifest(folder);
    // What ejs depends on serves only its command line.
    if (name !== 'ejs') for (const dependency of Object.keys(dependencies)) names.add(dependency);
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    text += `==== ${name} (${license})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}\n`;
  }
  return text;
}

prepareCheckout();
fs.rmSync(share, { recursive: true, force: true });
for (const entry of ['dist', 'native', 'Makefile.PL.template', 'package.json', 'LICENSE', 'scripts/warm-up.i']) {
  fs.cpSync(path.join(root, entry), path.join(share, entry), { recursive: true, filter: (file) => !LEFT_OUT.includes(file) });
}
for (const header of fs.readdirSync(packageFolder('node-addon-api')).filter((entry) => entry.endsWith('.h'))) {
  fs.cpSync(path.join(packageFolder('node-addon-api'), header), path.join(share, 'native/addon/node-addon-api', header));
}
fs.writeFileSync(path.join(share, 'THIRD-PARTY'), thirdPartyLicences());
