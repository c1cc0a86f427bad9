import { replaceIdentifiers } from './c-text.js';

export type OperandProperty =
  '' | 'type' | 'ltype' | 'mangle' | 'descriptor' | 'basetype' | 'lextype' | 'basemangle' | 'name' | 'size' | 'pattern' | `dim${number}`;

/** `$1`, `$*1_ltype`, `$&2_descriptor`: something about one of the matched parameters. */
export interface OperandReference {
  readonly kind: 'operand';
  readonly text: string;
  readonly index: number;
  readonly modifier: '' | '*' | '&';
  readonly property: OperandProperty;
}

export type Piece =
  string | OperandReference | { readonly kind: 'variable'; readonly name: string } | { readonly kind: 'local'; readonly name: string };

const PROPERTY = 'basemangle|basetype|lextype|descriptor|ltype|mangle|pattern|dim\\d+';
const SPECIAL = new RegExp(
  `\\x01(\\w+)\\x01|\\$([*&]?)(?:([1-9]\\d*)(?:_(${PROPERTY}|type|name|size))?|(?!descriptor\\s*\\()(${PROPERTY}|type|parmname)\\b)|\\$([A-Za-z_]\\w*)`,
  'g',
);

/** Splits code at its special variables and at the names of its locals, once, so that each use only joins pieces. */
export function compileTemplate(code: string, locals: ReadonlySet<string>): Piece[] {
  const isLocal = (name: string, offset: number): boolean => locals.has(name) && code[offset + name.length] !== '$';
  const marked = locals.size === 0 ? code : replaceIdentifiers(code, (name, at) => (isLocal(name, at) ? `\x01${name}\x01` : undefined));
  const pieces: Piece[] = [];
  let end = 0;
  for (const found of marked.matchAll(SPECIAL)) {
    const [text, local, modifier, number, property, bareProperty, variable] = found;
    pieces.push(marked.slice(end, found.index));
    end = found.index + text.length;
    if (local !== undefined) pieces.push({ kind: 'local', name: local });
    else if (variable !== undefined) pieces.push({ kind: 'variable', name: variable });
    else {
      const named = (bareProperty === 'parmname' ? 'name' : (bareProperty ?? property ?? '')) as OperandProperty;
      pieces.push({
        kind: 'operand',
        text,
        index: Number(number ?? 1) - 1,
        modifier: modifier as OperandReference['modifier'],
        property: named,
      });
    }
  }
  pieces.push(marked.slice(end));
  return pieces.filter((piece) => piece !== '');
}
