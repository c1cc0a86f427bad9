import t from 'tap';
import { workspace } from '../cli/support.js';

const sample = (comment) => `%module x
// ${comment}

#define SUM 1 + \\
  2
%inline %{
const char *const name = "café";
%}
int final_one(int);
`;
const clean = sample('plain');
const withComment = (bytes) => Buffer.from(Buffer.from(sample('@')).toString('latin1').replace('@\n', bytes), 'latin1');

const variants = {
  'a byte-order mark': `\ufeff${clean}`,
  CRLF: clean.replaceAll('\n', '\r\n'),
  CR: clean.replaceAll('\n', '\r'),
  'no final newline': clean.trimEnd(),
  'an end-of-file byte': `${clean}\x1a`,
  'UTF-16LE': Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
  'a Latin-1 comment': withComment('caf\xe9'),
  'a Shift-JIS comment that ends in the byte of a backslash': withComment('\x95\x5c'),
};

t.test('files as editors save them', async (t) => {
  const folders = Object.entries({ clean, ...variants }).map(([name, bytes]) => [name, { 'x.i': bytes }]);
  const { nacre, read } = workspace(t, Object.fromEntries(folders));
  const outputs = (name) => [nacre(['-nopod', `${name}/x.i`]).stderr, read(`${name}/x_wrap.c`), read(`${name}/x.pm`)];
  const wanted = outputs('clean');
  t.match(wanted[1], /caf\xc3\xa9[^]*SUM|SUM[^]*caf\xc3\xa9/);
  for (const name of Object.keys(variants)) t.same(outputs(name), wanted, name);
});

t.test('bytes in code come through', async (t) => {
  const bytes = '\xe9\x95\x5c \xff\r \x00';
  const { nacre, read } = workspace(t, { 'x.i': Buffer.from(`%module x\n%{ /*${bytes}*/ %}\n%perlcode %{\n#${bytes}\n%}\n`, 'latin1') });
  nacre('x.i');
  t.ok(read('x_wrap.c').includes(bytes));
  t.ok(read('x.pm').includes(bytes));
});

t.test('spaces and accents in paths', async (t) => {
  const { nacre, read } = workspace(t, { 'dé jà': { 'é.i': '%module x\n%include "日本 語.h"\n', '日本 語.h': 'int found;\n#warning señal\n' } });
  t.match(nacre(['-MMD', 'dé jà/é.i']), { status: 0, stderr: /^dé jà\/日本 語\.h:2:2: Warning 204: #warning señal/ });
  t.match(read('dé jà/é_wrap.c'), 'found');
  t.match(Buffer.from(read('dé jà/é_wrap.d'), 'latin1').toString(), 'dé\\ jà/日本\\ 語.h');
});
