import type { Location, SourceFile } from './location.js';

export interface Position {
  /** From 1. */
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
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low] ?? 0;
    const lineText = file.text.slice(start, (starts[low + 1] ?? file.text.length + 1) - 1);
    return { line: low + 1, lineText, index: Math.min(offset - start, lineText.length) };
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

/** Where the outermost macro was used, or the location itself outside macros. */
export function outermostUse(location: Location): Location {
  let use = location;
  while (use.expansion) use = use.expansion.usedAt;
  return use;
}
