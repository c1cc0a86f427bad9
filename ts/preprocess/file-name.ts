import { bytesToUnicode } from '../source/encoding.js';
import type { Location } from '../source/location.js';
import type { Expander } from './expander.js';
import { isPunctuator } from './spelling.js';
import type { PlainToken } from './token.js';

export interface FileName {
  readonly name: string;
  readonly isAngled: boolean;
  readonly location: Location;
}

/** Reads "name", <name>, a bare name or a macro that gives one of them. */
export function readFileName(expander: Expander): FileName | undefined {
  const { stream } = expander;
  const first = expander.next();
  if (!first) return undefined;
  if (first.kind === 'string') return quotedFileName(first);
  const isAngled = isPunctuator(first, '<');
  if (!isAngled && first.kind !== 'identifier' && first.kind !== 'number' && first.text !== '.' && first.text !== '/') return undefined;
  let name = isAngled ? '' : first.text;
  for (;;) {
    const token = isAngled ? stream.next() : stream.nextTouching();
    if (isAngled && (!token || token.space.includes('\n'))) return undefined;
    if (!token || isPunctuator(token, isAngled ? '>' : ';')) return { name: bytesToUnicode(name.trim()), isAngled, location: first };
    name += token.space + token.text;
  }
}

/** Backslashes in a file name are not escapes. */
export function quotedFileName(token: PlainToken): FileName {
  return { name: bytesToUnicode(token.text.slice(token.text.indexOf('"') + 1, -1)), isAngled: false, location: token };
}
