import { unicodeToBytes } from '../source/encoding.js';
import { spell, spellLine } from './spelling.js';
import { isPlain, type Token } from './token.js';

/** The text for -E. Comments mark where files begin and end, and the declarations of an %inline block are not repeated. */
export function printTokens(tokens: readonly Token[]): string {
  const chunks: string[] = [];
  const open: string[] = [];
  let hiddenFrom = Infinity;
  for (const token of tokens) {
    if (token.kind === 'enter') {
      if (token.how === 'inline') hiddenFrom = Math.min(hiddenFrom, open.length);
      open.push(`%${token.how} "${unicodeToBytes(token.text)}"`);
    }
    const closed = token.kind === 'leave' ? open.pop() : undefined;
    if (hiddenFrom !== Infinity) hiddenFrom = open.length > hiddenFrom ? hiddenFrom : Infinity;
    else if (isPlain(token)) chunks.push(token.space, spell(token));
    else if (token.kind === 'define') chunks.push(token.space, `#define ${token.text} ${spellLine(token.value)}`);
    else if (token.kind === 'enter') chunks.push(`\n/* ${open.at(-1)} */\n`);
    else chunks.push(token.space, closed ? `\n/* end of ${closed} */\n` : '\n');
  }
  return chunks.join('');
}
