import ejs from 'ejs';
import type { ReadLibraryFile } from './runtime.js';

/** The skeletons stand beside the runtime. Their output is C or Perl, so nothing is escaped. */
export function renderSkeleton(name: string, data: Record<string, unknown>, read: ReadLibraryFile): string {
  return ejs.render(read(name), data, { escape: String, async: false });
}
