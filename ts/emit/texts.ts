import { cString } from '../typemaps/c-text.js';

/** The one string that holds the names and usages of a module's tables. */
export class Texts {
  private readonly literals: string[] = [];
  private length = 0;

  /** Returns where the text starts. */
  add(text: string): number {
    const offset = this.length;
    this.literals.push(cString(`${text}\0`));
    this.length += text.length + 1;
    return offset;
  }

  print(): string {
    return `static const char nacre_texts[] = ""\n  ${this.literals.join('\n  ')};\n#define NACRE_TEXT(offset) (nacre_texts + (offset))\n\n`;
  }
}
