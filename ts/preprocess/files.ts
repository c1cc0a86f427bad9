import { realpathSync } from 'node:fs';
import type { Diagnostics } from '../source/diagnostics.js';
import { describeSystemError, type FileSearch } from '../source/file-search.js';
import { outermostUse } from '../source/lines.js';
import type { Location, SourceFile } from '../source/location.js';
import type { FileName } from './file-name.js';

export interface Dependency {
  readonly path: string;
  readonly isLibrary: boolean;
}

/** Opens the files that the input names, reports those that it cannot, and remembers what was read. */
export class Files {
  readonly dependencies = new Map<string, Dependency>();
  private readonly included = new Set<string>();

  constructor(
    private readonly search: FileSearch,
    private readonly diagnostics: Diagnostics,
    private readonly ignoreMissing: boolean,
  ) {}

  exists(name: FileName): boolean {
    return this.search.find(name.name, name.isAngled, includerOf(name.location)) !== undefined;
  }

  find({ name, isAngled, location }: FileName): string | undefined {
    const includer = includerOf(location);
    const path = this.search.find(name, isAngled, includer);
    if (path !== undefined) return path;
    const searched = this.search.directoriesFor(isAngled, includer).filter((directory) => !directory.startsWith('swig_lib'));
    const hint = `add its directory with -I; searched: ${searched.join(', ')}`;
    if (this.ignoreMissing) this.diagnostics.warning(201, location, `Unable to find '${name}'`);
    else this.diagnostics.error(location, `Unable to find '${name}'`, { hint });
    return undefined;
  }

  /** True the first time that a file is asked about, by whatever path. */
  isFirstInclusion(path: string): boolean {
    const { size } = this.included;
    return this.included.add(identityOf(path)).size > size;
  }

  read(path: string, from: Location | undefined): SourceFile | undefined {
    try {
      const file = this.search.read(path, from);
      this.dependencies.set(path, { path, isLibrary: file.isLibrary });
      return file;
    } catch (error) {
      this.diagnostics.error(from, `Unable to read '${path}': ${describeSystemError(error)}`);
      return undefined;
    }
  }
}

/** A %include that a macro wrote is looked for from where the macro was used, unless the library wrote it. */
function includerOf(location: Location): SourceFile {
  return location.file.isLibrary ? location.file : outermostUse(location).file;
}

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
