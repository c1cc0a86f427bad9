/** The files of a new distribution, apart from its interface and the author's own sources. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ejs from 'ejs';
import type { Model } from '../../model/declarations.js';
import { underlying } from '../../model/type-operations.js';
import { installationRoot } from '../../source/installation.js';

const FIRST_VERSION = '0.01';
const NAMES_TESTED = 5;

const BUILD_PRODUCTS = ['_nacre/', 'blib/', 'generated/', 'Makefile', 'Makefile.old', 'MYMETA.*', 'pm_to_blib', '*.bs'];

const MANIFEST_SKIP = String.raw`^\.git
^_nacre/
^blib/
^Makefile(\.old)?$
^MANIFEST\.bak$
^MYMETA\.
^pm_to_blib$
\.(bs|o|tar\.gz)$
`;

export interface Skeleton {
  readonly moduleName: string;
  readonly abstract: string;
  readonly author: string;
  readonly interfaceFile: string;
  readonly cplusplus: boolean;
  /** The list options of ExtUtils::Nacre, by their Perl names. */
  readonly lists: Readonly<Record<string, readonly string[]>>;
}

export function distributionName(moduleName: string): string {
  return moduleName.replaceAll('::', '-');
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function testFile(body: string): string {
  return `use strict;\nuse warnings;\n\nuse Test::More;\n\n${body}\ndone_testing;\n`;
}

function loadTest(moduleName: string): string {
  return testFile(`require_ok '${moduleName}' or BAIL_OUT('${moduleName} does not load');
ok '${moduleName}'->VERSION, 'it has a version';
`);
}

function podTest(moduleName: string): string {
  return testFile(`use Pod::Checker ();
use ${moduleName} ();

my $checker = Pod::Checker->new(-quiet => 1);
$checker->parse_from_file($INC{'${moduleName.replaceAll('::', '/')}.pm'}, \\*STDERR);
cmp_ok $checker->num_errors, '<=', 0, 'its POD has no errors';
`);
}

/** Calls only what reports a version, because nothing else is known to be harmless. */
function interfaceTest(model: Model): string | undefined {
  const { name, packageName } = model.module;
  const functions = model.items.flatMap((item) => (item.kind === 'function' && item.role === 'free' ? [item] : []));
  const classes = model.items.flatMap((item) => (item.kind === 'class' && item.status === 'wrapped' ? [item.perlName] : []));
  const names = [...new Set(functions.map((item) => item.perlName))].slice(0, NAMES_TESTED);
  const getters = functions.filter((item) => /version/i.test(item.name) && item.parameters.length === 0);
  const version = getters.find((item) => {
    const result = underlying(item.result);
    return result.kind === 'pointer' || (result.kind === 'builtin' && result.name !== 'void');
  });
  const checks = [
    ...(names.length > 0 ? [`can_ok '${packageName}', qw(${names.join(' ')});`] : []),
    ...classes.slice(0, NAMES_TESTED).map((className) => `can_ok '${packageName}::${className}', 'DISOWN';`),
    ...(version ? [`ok defined ${packageName}::${version.perlName}(), 'a call reaches the library';`] : []),
  ];
  return checks.length === 0 ? undefined : testFile(`use ${name} ();\n\n${checks.join('\n')}\n`);
}

/** By path. `otherFiles` are the rest of what MANIFEST must list. */
export function skeletonFiles(skeleton: Skeleton, model: Model, otherFiles: readonly string[]): Map<string, string> {
  const { moduleName } = skeleton;
  const name = distributionName(moduleName);
  const template = readFileSync(path.join(installationRoot(), 'Makefile.PL.template'), 'utf8');
  const files = new Map([
    ['Makefile.PL', ejs.render(template, { ...skeleton, version: FIRST_VERSION, quote })],
    ['Changes', `Revision history for ${name}\n\n${FIRST_VERSION}  Not Released\n    - First version.\n`],
    ['README', `${moduleName} - ${skeleton.abstract}\n\n    perl Makefile.PL && make && make test && make install\n`],
    ['MANIFEST.SKIP', `${MANIFEST_SKIP}^${name}-\n`],
    ['.gitignore', [...BUILD_PRODUCTS, pmFile(moduleName), `${name}-*`].map((pattern) => `/${pattern}\n`).join('')],
    ['t/00-load.t', loadTest(moduleName)],
    ['t/90-pod.t', podTest(moduleName)],
  ]);
  const test = interfaceTest(model);
  if (test) files.set('t/10-interface.t', test);

  const generated = [pmFile(moduleName), `generated/${name}_wrap.${skeleton.cplusplus ? 'cxx' : 'c'}`];
  const listed = [...files.keys(), ...otherFiles, ...generated, 'MANIFEST'].filter((file) => file !== '.gitignore').sort();
  return files.set('MANIFEST', listed.map((file) => `${/[\s#']/.test(file) ? quote(file) : file}\n`).join(''));
}

function pmFile(moduleName: string): string {
  return `lib/${moduleName.replaceAll('::', '/')}.pm`;
}
