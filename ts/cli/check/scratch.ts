import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export function withScratchFolder<Result>(work: (scratch: string) => Result): Result {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'nacre-'));
  try {
    return work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
