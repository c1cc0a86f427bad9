import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describeSystemError } from '../source/file-search.js';
import { Failure } from './failure.js';

export interface OutputFile {
  readonly path: string;
  /** One character a byte. */
  readonly chunks: readonly string[];
}

const batchSize = 1 << 20;

/** Writes all the files or none: each is complete under another name before the first takes its place. */
export function writeFiles(files: readonly OutputFile[], inputs: readonly string[]): void {
  const taken = new Map(inputs.map((path) => [realPath(path), 'an input']));
  const staged: { temporary: string; target: string; path: string }[] = [];
  try {
    for (const { path, chunks } of files) {
      attempt(path, () => {
        const existing = statSync(path, { throwIfNoEntry: false });
        // A device or pipe, such as /dev/null, must not be replaced.
        if (existing && !existing.isFile()) return writeChunks(path, chunks);
        const target = realPath(path);
        if (taken.has(target)) throw new Error(`it is also ${taken.get(target)}`);
        taken.set(target, 'another output');
        const temporary = join(dirname(target), `.${basename(target).slice(0, 64)}.${process.pid}.${staged.length}.tmp`);
        staged.push({ temporary, target, path });
        writeChunks(temporary, chunks);
      });
    }
    for (const { temporary, target, path } of staged) attempt(path, () => renameSync(temporary, target));
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw error;
  }
}

function writeChunks(path: string, chunks: readonly string[]): void {
  const descriptor = openSync(path, 'w');
  try {
    let batch = '';
    for (const chunk of chunks) {
      batch += chunk;
      if (batch.length < batchSize) continue;
      writeFileSync(descriptor, batch, 'latin1');
      batch = '';
    }
    writeFileSync(descriptor, batch, 'latin1');
  } finally {
    closeSync(descriptor);
  }
}

function attempt(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const hint = (error as NodeJS.ErrnoException).code === 'ENOENT' ? `make the directory '${dirname(path)}' first` : undefined;
    throw new Failure(`Unable to write '${path}': ${describeSystemError(error)}`, hint);
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
