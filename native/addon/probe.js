// The child process in which a library is loaded: node probe.js ADDON LIBRARY ANSWER_FILE, with a JSON array of symbols as input.
// The answer goes to a file, because the library may print.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [addonPath, library, answerFile] = process.argv.slice(2);

function ask() {
  try {
    const addon = createRequire(import.meta.url)(addonPath);
    const missing = addon.undefinedIn(library, JSON.parse(readFileSync(0, 'utf8')));
    return { missing: missing.map((name) => ({ name, readable: addon.demangle(name) })) };
  } catch (error) {
    return { error: error.message };
  }
}

writeFileSync(answerFile, JSON.stringify(ask()));
process.exit(0);
