import { writeSync } from 'node:fs';

/** Writes to the descriptors directly: setting up process.stdout takes longer than a small module does. */
export function writeOut(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): void {
  writeAll(1, Buffer.from(text, encoding));
}

export function writeError(text: string): void {
  writeAll(2, Buffer.from(text));
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has gone, as `head` does.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
