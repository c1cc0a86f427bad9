/** `nacre init`: writes a distribution that builds and passes its tests as it stands. */
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installationRoot } from '../../source/installation.js';
import { anyLoader } from '../check/loader.js';
import { withScratchFolder } from '../check/scratch.js';
import { findToolchain, perlProgram } from '../check/toolchain.js';
import { listWrapped } from '../check/wrapped.js';
import { Failure } from '../failure.js';
import { writeError, writeOut } from '../terminal.js';
import { isInside } from './companions.js';
import { interfaceText } from './interface-text.js';
import { type InitOptions, readInitOptions } from './options.js';
import { skeletonFiles } from './skeleton.js';
import { type Survey, survey } from './survey.js';

type Files = ReadonlyMap<string, string | Buffer>;

function defaultAuthor(): string {
  const [name, address] = ['user.name', 'user.email'].map((key) => spawnSync('git', ['config', key], { encoding: 'utf8' }).stdout?.trim());
  return name ? `${name}${address ? ` <${address}>` : ''}` : (process.env.USER ?? os.userInfo().username);
}

/** Where the author's files go: under src/, laid out as they were so that their relative #includes hold. */
function placeInSource(files: readonly string[], searched: readonly string[]): (file: string) => string {
  const folders = [...searched, ...files.map((file) => path.dirname(file))];
  let base = folders[0] ?? '.';
  while (base !== path.dirname(base) && !folders.every((folder) => folder === base || isInside(base, folder))) base = path.dirname(base);
  return (file) => path.join('src', path.relative(base, file));
}

function distributionFiles(options: InitOptions, { draft, model, localFiles, localDirs }: Survey): Files {
  const { moduleName, cplusplus, existingInterface } = options;
  const place = placeInSource(localFiles, localDirs);
  const own = new Map<string, string | Buffer>(localFiles.map((file) => [place(file), readFileSync(file)]));

  let interfaceFile = `${moduleName.slice(moduleName.lastIndexOf(':') + 1)}.i`;
  if (existingInterface && draft.headers.length + draft.missing.length === 0) {
    interfaceFile = place(existingInterface);
  } else {
    own.set(interfaceFile, interfaceText({ ...draft, existing: existingInterface && place(existingInterface) }));
  }

  const installed = draft.headers.flatMap(({ spelling }) => (spelling.startsWith('<') ? spelling.slice(1, -1) : []));
  const subject = draft.headers.map(({ spelling }) => spelling.slice(1, -1)).join(', ') || draft.existing;
  const lists = {
    headers: installed,
    pkg_config: options.packages,
    include_dirs: localDirs.map(place),
    sources: options.sources.map(place),
    cflags: options.cflags,
    libs: options.libs,
  };
  const author = options.author ?? defaultAuthor();
  const skeleton = { moduleName, abstract: `Perl interface to ${subject}`, author, interfaceFile, cplusplus, lists };
  return new Map([...own, ...skeletonFiles(skeleton, model, [...own.keys()])]);
}

function refuseToOverwrite(folder: string, files: Iterable<string>): void {
  const taken = [...files].map((file) => path.join(folder, file)).filter((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (taken.length > 0) throw new Failure(`Nothing was written, because that would overwrite ${taken.join(', ')}`);
}

function writeAll(folder: string, files: Files): void {
  refuseToOverwrite(folder, files.keys());
  for (const [file, contents] of files) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), contents, { flag: 'wx' });
  }
}

/** The npm package carries ExtUtils::Nacre, but cannot put it where perl looks. */
function perlLibraryAdvice(): string {
  const library = path.join(installationRoot(), 'perl/lib');
  if (spawnSync(perlProgram(), ['-MExtUtils::Nacre', '-e1'], { stdio: 'ignore' }).status === 0) return '';
  const remedy = existsSync(library) ? `install it, or add ${library} to PERL5LIB` : 'add the folder that it was installed in to PERL5LIB';
  return `Makefile.PL needs ExtUtils::Nacre, which perl does not find: ${remedy}.\n`;
}

function report(folder: string, files: Files, { draft, model, warnings }: Survey): void {
  const leftOut = [
    ...(draft.uncallable.length > 0 ? [`${draft.uncallable.length} taking a va_list`] : []),
    ...(draft.missing.length > 0 ? [`${draft.missing.length} that the libraries do not define`] : []),
  ];
  for (const file of [...files.keys()].sort()) writeOut(`Wrote ${path.join(folder, file)}\n`);
  if (leftOut.length > 0) writeOut(`Declarations left out with %ignore: ${leftOut.join(', and ')}.\n`);
  if (draft.headers.length > 0 && !listWrapped(model.items).some(({ declaration }) => declaration.kind === 'function')) {
    writeError('nacre: Warning: The headers declare no function. If one that they include does, add it to "follow" in the interface.\n');
  }
  for (const warning of warnings) writeError(`nacre: Warning: ${warning}\n`);
  writeOut(`${perlLibraryAdvice()}Next, in ${folder}: perl Makefile.PL && make && make test\n`);
}

export async function runInit(argv: string[]): Promise<number> {
  const options = await readInitOptions(argv);
  if (!options) return 0;
  refuseToOverwrite(options.folder, ['Makefile.PL']);
  const found = withScratchFolder((scratch) => survey(options, { toolchain: findToolchain(), loader: anyLoader(scratch), scratch }));
  const files = distributionFiles(options, found);
  writeAll(options.folder, files);
  report(options.folder, files, found);
  return 0;
}
