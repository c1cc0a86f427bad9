import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeSource } from './encoding.js';

/** The release of SWIG whose behaviour Nacre follows. */
export const swigVersion = '4.5.0';

/** The directory that holds package.json, dist/ and native/, wherever it has been installed or copied. */
export function installationRoot(): string {
  const start = dirname(fileURLToPath(import.meta.url));
  for (let directory = start; directory !== dirname(directory); directory = dirname(directory)) {
    if (existsSync(join(directory, 'native', 'library'))) return directory;
  }
  return dirname(start);
}

export function nacreVersion(): string {
  return (JSON.parse(readFileSync(join(installationRoot(), 'package.json'), 'utf8')) as { version: string }).version;
}

export function libraryDirectory(): string {
  return join(installationRoot(), 'native', 'library');
}

export function libraryDirectories(): string[] {
  const library = libraryDirectory();
  return [library, join(dirname(library), 'runtime')];
}

/** Reads one of the files that ship with Nacre, one character a byte. */
export function readLibraryFile(name: string, directories: readonly string[] = libraryDirectories()): string {
  const path = directories.map((directory) => join(directory, name)).find((candidate) => existsSync(candidate));
  if (path === undefined) throw new Error(`Nacre's installation lacks '${name}' (looked in ${directories.join(', ')})`);
  return decodeSource(readFileSync(path));
}
