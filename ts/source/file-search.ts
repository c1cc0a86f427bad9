import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { decodeSource } from './encoding.js';
import { limits } from './limits.js';
import type { Location, SourceFile } from './location.js';

export interface SearchPath {
  /** -I */
  readonly includeDirectories: readonly string[];
  readonly libraryDirectories: readonly string[];
  /** Searched after the library, as $SWIG_LIB is. */
  readonly fallbackDirectories: readonly string[];
  /** False with -I-: the directories of the including files are not searched. */
  readonly besideIncluder: boolean;
}

/** Finds files in SWIG's order, and reads them. */
export class FileSearch {
  private readonly libraryPrefixes: readonly string[];

  constructor(private readonly path: SearchPath) {
    this.libraryPrefixes = path.libraryDirectories.map((directory) => resolve(directory) + sep);
  }

  directoriesFor(angled: boolean, includer: SourceFile | undefined): string[] {
    const { includeDirectories, libraryDirectories, fallbackDirectories, besideIncluder } = this.path;
    const local: string[] = [];
    for (let file = besideIncluder ? includer : undefined; file; file = file.includedFrom?.file) local.push(dirname(file.path));
    const system = [...includeDirectories, `swig_lib${sep}perl5`, 'swig_lib', ...libraryDirectories, ...fallbackDirectories];
    // The library's files must get each other, whatever the user's files are called.
    const first = includer?.isLibrary ? libraryDirectories : [];
    return [...new Set(angled ? [...first, '.', ...system, ...local] : [...first, '.', ...local, ...system])];
  }

  find(name: string, angled: boolean, includer: SourceFile | undefined): string | undefined {
    if (isAbsolute(name)) return isFile(name) ? name : undefined;
    for (const directory of this.directoriesFor(angled, includer)) {
      // Not path.join, which would fold "link/.." without asking the file system.
      const candidate = directory === '.' ? name : directory.endsWith(sep) ? directory + name : directory + sep + name;
      if (isFile(candidate)) return candidate;
    }
    return name.includes('\\') ? this.find(name.replace(/\\+/g, '/'), angled, includer) : undefined;
  }

  /** Throws what the file system throws. */
  read(path: string, includedFrom: Location | undefined): SourceFile {
    if (statSync(path).size > limits.fileBytes) throw new Error(`it is larger than ${limits.fileBytes >> 20} MB`);
    const absolute = resolve(path);
    const isLibrary = this.libraryPrefixes.some((prefix) => absolute.startsWith(prefix));
    return { path, text: decodeSource(readFileSync(path)), isLibrary, includedFrom };
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** "permission denied" out of Node's "EACCES: permission denied, open 'x'". */
export function describeSystemError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
