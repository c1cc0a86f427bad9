import type { PlainToken } from '../preprocess/token.js';
import { ParseFailure } from './cursor.js';

const DOCUMENTATION_HINT = 'delete it: POD is made from the comments on declarations';

const OBSOLETE: ReadonlyMap<string, string> = new Map([
  ['%name', 'use %rename(new_name) old_name; before the declaration'],
  ['%addmethods', 'use %extend'],
  ['%readonly', 'use %immutable;'],
  ['%readwrite', 'use %mutable;'],
  ['%new', 'use %newobject name; before the declaration'],
  ['%val', 'use the INPUT typemaps of typemaps.i'],
  ['%out', 'use the OUTPUT typemaps of typemaps.i'],
  ['%extern', 'use %import'],
  ...['%title', '%section', '%subsection', '%subsubsection', '%text', '%style', '%localstyle', '%disabledoc', '%enabledoc'].map(
    (name) => [name, DOCUMENTATION_HINT] as const,
  ),
]);

const LIBRARY_MACROS: readonly (readonly [RegExp, string])[] = [
  [/^%array_(?:class|functions)$/, 'carrays.i'],
  [/^%pointer_(?:class|functions|cast)$/, 'cpointer.i'],
  [/^%(?:malloc|calloc|realloc|free|sizeof|allocators)$/, 'cmalloc.i'],
  [/^%cdata$/, 'cdata.i'],
  [/^%cstring_/, 'cstring.i'],
  [/^%attribute/, 'attribute.i'],
  [/^%factory$/, 'factory.i'],
  [/^%shared_ptr$/, 'std_shared_ptr.i'],
  [/^%unique_ptr$/, 'std_unique_ptr.i'],
  [/^%auto_ptr$/, 'std_auto_ptr.i'],
];

/** Directives that the preprocessor or the prelude provides, and so never arrive here when spelled right. */
const EARLIER = ['%include', '%import', '%define', '%ignore', '%exception', '%immutable', '%mutable', '%newobject', '%warnfilter'];

export function unknownDirective(token: PlainToken, known: Iterable<string>): ParseFailure {
  const { text } = token;
  const replacement = OBSOLETE.get(text);
  if (replacement !== undefined) return new ParseFailure(token, `${text} is obsolete`, replacement);
  return new ParseFailure(token, `unknown directive ${text}`, hintFor(text, [...known, ...EARLIER]));
}

function hintFor(name: string, known: readonly string[]): string {
  const library = LIBRARY_MACROS.find(([pattern]) => pattern.test(name));
  if (library) return `%include <${library[1]}> first`;
  const similar = known.find((candidate) => isOneSlipFrom(name, candidate));
  if (similar !== undefined) return `did you mean ${similar}?`;
  return 'if it is a macro, define it first; if it is for another language, put it inside #ifndef SWIGPERL';
}

/** One letter added, dropped or changed, or two swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (x === y) return false;
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwap || x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1);
}
