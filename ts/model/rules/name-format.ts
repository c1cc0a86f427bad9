/** The formats of %rename and %callback: "%s", "%(lowercase)s", "%(strip:[wx])s", "%(regex:/a/b/)s". */

/** Gives nothing when its regular expression does not match. */
export type NameFormat = (name: string) => string | undefined;

/** A fault in a format or pattern that the user wrote. */
export class FormatError extends Error {}

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const decapitalize = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
const upper = (name: string): string => name.toUpperCase();
const lower = (name: string): string => name.toLowerCase();
const camelCase = (name: string): string => name.split('_').map(capitalize).join('');
const lowerCamelCase = (name: string): string => decapitalize(camelCase(name));

/** An underscore goes before a capital that follows a small letter, and before a number that does not end the name. */
function underCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d+[A-Za-z])/g, '_').toLowerCase();
}

const ENCODERS = new Map<string, NameFormat>([
  ['upper', upper],
  ['uppercase', upper],
  ['lower', lower],
  ['lowercase', lower],
  ['title', (name) => capitalize(lower(name))],
  ['firstuppercase', capitalize],
  ['firstlowercase', decapitalize],
  ['camelcase', camelCase],
  ['ctitle', camelCase],
  ['lowercamelcase', lowerCamelCase],
  ['lctitle', lowerCamelCase],
  ['undercase', underCase],
  ['utitle', underCase],
  ['schemify', (name) => name.replaceAll('_', '-')],
]);

const POSIX_CLASSES = new Map([
  ['alpha', 'A-Za-z'],
  ['digit', '0-9'],
  ['alnum', 'A-Za-z0-9'],
  ['upper', 'A-Z'],
  ['lower', 'a-z'],
  ['word', '\\w'],
  ['space', '\\s'],
  ['xdigit', '0-9A-Fa-f'],
]);

/** Accepts the parts of Perl's syntax that JavaScript spells otherwise. */
export function compilePattern(pattern: string): RegExp {
  const ignoresCase = pattern.startsWith('(?i)');
  const source = pattern
    .slice(ignoresCase ? 4 : 0)
    .replace(/\\[AZz\\]/g, (escape) => (escape === '\\\\' ? escape : escape === '\\A' ? '^' : '$'))
    .replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX_CLASSES.get(name) ?? whole)
    .replaceAll('(?P<', '(?<');
  try {
    return new RegExp(source, ignoresCase ? 'i' : '');
  } catch {
    throw new FormatError(`'${pattern}' is not a valid regular expression.`);
  }
}

export function compileFormat(format: string): NameFormat {
  const pieces: NameFormat[] = [];
  let rest = format;
  for (let start = rest.indexOf('%'); start >= 0; start = rest.indexOf('%')) {
    const literal = rest.slice(0, start);
    const isEncoded = rest[start + 1] === '(';
    const end = isEncoded ? closingParenthesis(rest, start + 1) + 1 : start + 1;
    if (rest[end] !== 's') throw new FormatError(`'${format}' is not a valid name format.`);
    pieces.push(() => literal, isEncoded ? compileEncoder(rest.slice(start + 2, end - 1)) : (name) => name);
    rest = rest.slice(end + 1);
  }
  return (name) => {
    const parts = pieces.map((piece) => piece(name));
    return parts.includes(undefined) ? undefined : parts.join('') + rest;
  };
}

function closingParenthesis(text: string, open: number): number {
  if (text.startsWith('(regex:/', open) && text.includes('/)s', open)) return text.indexOf('/)s', open) + 1;
  const close = text.indexOf(')', open);
  return close < 0 ? text.length : close;
}

function compileEncoder(text: string): NameFormat {
  const [, side, affix = ''] = /^(r?strip):\[(.*)\]$/.exec(text) ?? [];
  if (side === 'strip') return (name) => (name.startsWith(affix) ? name.slice(affix.length) : name);
  if (side === 'rstrip') return (name) => (name.endsWith(affix) ? name.slice(0, name.length - affix.length) : name);
  const [, pattern, replacement = ''] = /^regex:\/([^/]*)\/([^/]*)\/$/.exec(text) ?? [];
  if (pattern !== undefined) return regexEncoder(compilePattern(pattern), replacement.split(/(\\.)/));
  const encoder = ENCODERS.get(text);
  if (!encoder) throw new FormatError(`'${text}' is not a known name format function.`);
  return encoder;
}

/** The replacement is the whole result: what lies outside the match is dropped. */
function regexEncoder(pattern: RegExp, replacement: readonly string[]): NameFormat {
  return (name) => {
    const match = pattern.exec(name);
    if (!match) return undefined;
    let result = '';
    let mode = 'E';
    for (const piece of replacement) {
      const escape = piece.startsWith('\\') ? piece.slice(1) : undefined;
      if (escape && 'lLuUE'.includes(escape)) {
        mode = escape;
        continue;
      }
      const text = escape === undefined ? piece : escape >= '0' && escape <= '9' ? (match[Number(escape)] ?? '') : escape;
      result +=
        mode === 'L'
          ? lower(text)
          : mode === 'U'
            ? upper(text)
            : mode === 'l'
              ? decapitalize(text)
              : mode === 'u'
                ? capitalize(text)
                : text;
      if (text !== '' && (mode === 'l' || mode === 'u')) mode = 'E';
    }
    return result;
  };
}
