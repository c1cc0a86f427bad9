const slots = 1024;
const longestShared = 32;
const smallestWorthSharing = 100_000;

/** Cuts strings from a text. In a large one, the same word or indentation is the same string, which saves a third of the tokens' memory. */
export class Slices {
  private readonly recent: string[] | undefined;

  constructor(private readonly text: string) {
    this.recent = text.length >= smallestWorthSharing ? new Array<string>(slots).fill('') : undefined;
  }

  of(start: number, end: number): string {
    const { text, recent } = this;
    const length = end - start;
    if (!recent || length < 2 || length > longestShared) return text.slice(start, end);
    const slot = (text.charCodeAt(start) * 131 + text.charCodeAt(end - 2) * 37 + text.charCodeAt(end - 1) * 7 + length) % slots;
    const known = recent[slot];
    return known?.length === length && text.startsWith(known, start) ? known : (recent[slot] = text.slice(start, end));
  }
}
