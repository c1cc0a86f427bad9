import type { Location } from '../source/location.js';
import { withSpace, wouldMerge } from './spelling.js';
import { isPlain, type BoundaryToken, type DefineToken, type EnterToken, type PlainToken, type Token } from './token.js';

/** The tokens for the parser, spaced so that code rebuilt from `space + text` reads as the same tokens. */
export class Output {
  readonly tokens: Token[] = [];
  private previous: PlainToken | undefined;

  add(token: PlainToken): void {
    const { previous } = this;
    let spaced = token;
    if (token.kind === 'passed-line' || previous?.kind === 'passed-line') {
      if (!/\n[ \t]*$/.test(token.space)) spaced = withSpace(token, `${token.space}\n`);
    } else if (token.space === '' && previous && (token.expansion ?? previous.expansion) && wouldMerge(previous.text, token.text)) {
      spaced = withSpace(token, ' ');
    }
    this.tokens.push(spaced);
    this.previous = token;
  }

  constant(token: DefineToken): void {
    const spaced = new Output();
    for (const part of token.value) spaced.add(part);
    this.tokens.push({ ...token, value: spaced.tokens.filter(isPlain) });
  }

  enter(how: EnterToken['how'], path: string, at: Location, options: ReadonlyMap<string, string> = new Map()): void {
    this.tokens.push({ kind: 'enter', text: path, space: '', file: at.file, offset: at.offset, expansion: at.expansion, how, options });
  }

  /** `space` is what follows the last token, which may be a comment about it. */
  close(kind: BoundaryToken['kind'], space: string, at: Location): void {
    this.tokens.push({ kind, text: '', space, file: at.file, offset: at.offset, expansion: at.expansion });
  }
}
