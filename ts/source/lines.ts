import type { Location, SourceFile } from './location.js';

export interface Position {
  /** As `#line` has them. Lines count from 1. */
  readonly path: string;
  readonly line: number;
  /** The line's text, and how much of it comes before the location. */
  readonly lineText: string;
  readonly index: number;
}

/** Turns offsets into lines. A file is indexed when it is first asked about, which for most files is never. */
export class LineIndex {
  private readonly starts = new Map<SourceFile, number[]>();

  positionOf({ file, offset }: Location): Position {
    const starts = this.startsOf(file);
    const low = lastUpTo(starts, offset, (start) => start);
    const start = starts[low] ?? 0;
    const lineText = file.text.slice(start, (starts[low + 1] ?? file.text.length + 1) - 1);
    const mark = file.lineMarks?.[lastUpTo(file.lineMarks, start - 1, (each) => each.offset)];
    const line = mark ? mark.line + low - lastUpTo(starts, mark.offset, (each) => each) - 1 : low + 1;
    return { path: mark?.path ?? file.path, line, lineText, index: Math.min(offset - start, lineText.length) };
  }

  private startsOf(file: SourceFile): number[] {
    let starts = this.starts.get(file);
    if (starts) return starts;
    starts = [0];
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.starts.set(file, starts);
    return starts;
  }
}

/** The index of the last of the sorted items that is at or before `offset`, or -1. */
function lastUpTo<T>(items: readonly T[], offset: number, offsetOf: (item: T) => number): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const item = items[middle];
    if (item !== undefined && offsetOf(item) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the outermost macro was used, or the location itself outside macros. */
export function outermostUse(location: Location): Location {
  let use = location;
  while (use.expansion) use = use.expansion.usedAt;
  return use;
}
