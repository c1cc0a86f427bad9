/** Learns from the compiler, the generator and the loader what the interface of a new module must say. */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Model } from '../../model/declarations.js';
import { traceSymbols } from '../check/findings.js';
import { type Generated, generateInto } from '../check/generator.js';
import type { Loader } from '../check/loader.js';
import { type BuildOptions, type Toolchain, isCxxSource, packageFlags, preprocessorFlags, systemIncludeDirs } from '../check/toolchain.js';
import { findUndefinedSymbols } from '../check/undefined-symbols.js';
import { type Wrapped, ignoreDirective, listWrapped } from '../check/wrapped.js';
import { optionsFromArgv } from '../command-line.js';
import { Failure } from '../failure.js';
import { companionsOf, isInside } from './companions.js';
import { decorationMacros, limitMacros, numericTypedefs, usesVaList } from './foreign-names.js';
import { type IncludeTree, allPaths, readIncludeTree } from './include-tree.js';
import { type InterfaceDraft, interfaceText } from './interface-text.js';
import { type InitOptions, isFile } from './options.js';

export interface Survey {
  readonly draft: InterfaceDraft;
  readonly model: Model;
  /** The author's own files, which the distribution must carry, and those of their folders that are searched. */
  readonly localFiles: readonly string[];
  readonly localDirs: readonly string[];
  readonly warnings: readonly string[];
}

export interface Workshop {
  readonly toolchain: Toolchain;
  readonly loader: Loader;
  readonly scratch: string;
}

type Generate = (draft: InterfaceDraft) => Generated;

interface LocatedHeader {
  readonly name: string;
  /** Set for a file that the compiler would not find by itself. */
  readonly localDir: string | undefined;
}

function locateHeader(given: string, ownDirs: readonly string[], installedDirs: readonly string[]): LocatedHeader {
  const file = isFile(given) ? path.resolve(given) : undefined;
  const holds = (folder: string): boolean => (file ? isInside(folder, file) : isFile(path.join(folder, given)));
  const folder = [...ownDirs, ...installedDirs].find(holds) ?? (file && path.dirname(file));
  if (!folder) throw new Failure(`Cannot find the header ${given}`, 'install its package, or name its folder with -I or --pkg-config');
  return { name: file ? path.relative(folder, file) : given, localDir: installedDirs.includes(folder) ? undefined : folder };
}

function firstDraft(options: InitOptions, located: LocatedHeader[], tree: IncludeTree, systemDirs: string[]): InterfaceDraft {
  const texts = new Map<string, string>();
  const headers = located.map(({ name, localDir }) => {
    // It is absent when an earlier header has included it.
    const main = tree.headers.find((header) => header.name === name);
    const companions = main ? companionsOf(main, systemDirs) : [];
    for (const header of main ? [main, ...companions] : []) texts.set(header.path, readFileSync(header.path, 'latin1'));
    return { spelling: localDir ? `"${name}"` : `<${name}>`, companions: [...new Set(companions.map((header) => header.name))] };
  });
  const usesStrings = options.cplusplus && [...texts.values()].some((text) => /\bstd::string\b/.test(text));
  return {
    moduleName: options.moduleName,
    headers,
    existing: options.existingInterface && path.basename(options.existingInterface),
    libraryFiles: usesStrings ? ['std_string.i'] : [],
    macros: decorationMacros(tree, texts),
    limits: limitMacros(tree, texts),
    typedefs: [],
    uncallable: [],
    missing: [],
  };
}

/** The limits are this machine's, so they are kept only when the headers stop with #error for want of them. */
function tryWithoutLimits(draft: InterfaceDraft, generate: Generate): [InterfaceDraft, Wrapped[]] {
  const portable = { ...draft, limits: [] };
  try {
    return [portable, listWrapped(generate(portable).model.items)];
  } catch (error) {
    if (!(error instanceof Failure) || draft.limits.length === 0) throw error;
    return [draft, listWrapped(generate(draft).model.items)];
  }
}

function findMissing(model: Model, wrapper: string, build: BuildOptions, workshop: Workshop): { missing: string[]; warnings: string[] } {
  const findings = traceSymbols(model, findUndefinedSymbols(wrapper, build, workshop.toolchain, workshop.loader));
  const missing = findings.flatMap(({ culprit }) => (culprit ? ignoreDirective(culprit, build.cplusplus) : []));
  const declarations = listWrapped(model.items).map(({ declaration }) => declaration);
  const functions = declarations.filter(({ kind, linkage }) => kind === 'function' && linkage !== 'inline');
  if (missing.length > functions.length / 2 && build.libs.length + build.sources.length === 0) {
    const hint = 'name the library with --libs or --pkg-config, or add --source';
    throw new Failure(`Nothing defines most of these functions, such as ${findings[0]?.symbol.readable}`, hint);
  }
  const warnings = findings.flatMap(({ culprit, symbol }) => (culprit ? [] : `The module needs ${symbol.readable}, which nothing defines`));
  return { missing: [...new Set(missing)], warnings };
}

/** Leaving out one overload can bring in another that it hid, so that calls for a further look. */
function withoutMissing(start: InterfaceDraft, generate: Generate, build: BuildOptions, workshop: Workshop) {
  for (let draft = start, generated = generate(draft); ; ) {
    const { missing, warnings } = findMissing(generated.model, generated.wrapper, build, workshop);
    const added = missing.filter((directive) => !draft.missing.includes(directive));
    draft = { ...draft, missing: [...draft.missing, ...added] };
    if (added.length > 0) generated = generate(draft);
    if (!added.some((directive) => directive.includes('('))) return { ...generated, draft, warnings };
  }
}

export function survey(options: InitOptions, workshop: Workshop): Survey {
  const { toolchain, scratch } = workshop;
  const { cplusplus, sources, existingInterface } = options;
  const givenFlags = [...options.cflags, ...packageFlags(options.packages, 'cflags')];
  const systemDirs = systemIncludeDirs(toolchain, cplusplus);
  const givenDirs = preprocessorFlags(givenFlags).flatMap((flag) => (flag.startsWith('-I') ? path.resolve(flag.slice(2)) : []));
  const located = options.headers.map((header) => locateHeader(header, options.ownDirs, [...givenDirs, ...systemDirs]));
  const ownFiles = [...(existingInterface ? [existingInterface] : []), ...sources];
  const headerDirs = [...options.ownDirs, ...located.flatMap((header) => header.localDir ?? [])];
  const localDirs = [...new Set([...headerDirs, ...ownFiles.map((file) => path.dirname(file))])];
  const cflags = [...localDirs.map((folder) => `-I${folder}`), ...givenFlags];
  const build = { cplusplus, cflags, libs: [...options.libs, ...packageFlags(options.packages, 'libs')], sources };

  const interfaceFile = path.join(scratch, 'nacre-draft.i');
  const searchFlags = [...preprocessorFlags(cflags), ...systemDirs.map((folder) => `-I${folder}`)];
  const flags = [...(cplusplus ? ['-c++'] : []), '-module', options.moduleName, ...searchFlags];
  const generate = (draft: InterfaceDraft) => {
    writeFileSync(interfaceFile, interfaceText(draft));
    return generateInto(scratch, optionsFromArgv([...flags, interfaceFile]));
  };

  const tree = readIncludeTree(located.map(({ name }) => `#include <${name}>\n`).join(''), cplusplus, cflags, toolchain);
  const [first, wrapped] = tryWithoutLimits(firstDraft(options, located, tree, systemDirs), generate);
  // An author's interface may have a typemap for va_list, and is left to decide.
  const uncallable = existingInterface ? [] : wrapped.filter(usesVaList).map((item) => ignoreDirective(item, cplusplus));
  const second = { ...first, uncallable, typedefs: numericTypedefs(tree, wrapped) };
  const { draft, model, wrapper, inputs, warnings } = withoutMissing(second, generate, build, workshop);

  const included = [wrapper, ...sources].flatMap((file, index) =>
    allPaths(readIncludeTree(`#include "${file}"\n`, index === 0 ? cplusplus : isCxxSource(file), cflags, toolchain).headers),
  );
  const cxxDirs = !cplusplus && sources.some(isCxxSource) ? systemIncludeDirs(toolchain, true) : [];
  const installed = [...givenDirs, ...systemDirs, ...cxxDirs, toolchain.perlHeaders, scratch];
  const found = [...inputs.map((file) => path.resolve(file)), ...included].filter((file) => !installed.some((d) => isInside(d, file)));
  const localFiles = [...new Set([...ownFiles, ...found])];
  return { draft, model, localFiles, localDirs, warnings };
}
