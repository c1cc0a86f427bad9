import type { Token } from '../preprocess/token.js';
import { unicodeToBytes } from '../source/encoding.js';
import { LineIndex } from '../source/lines.js';
import type { Location } from '../source/location.js';

export function printTokenList(tokens: readonly Token[]): string {
  const lines = new LineIndex();
  return tokens.map((token) => `${placeOf(token, lines)}\t${token.kind}\t${JSON.stringify(token.text)}\n`).join('');
}

/** Any stage's data as an outline, without empty fields and without the list entries that come from Nacre's library. */
export function printForm(form: unknown): string {
  const lines = new LineIndex();
  const seen = new Set<object>();
  const output: string[] = [];
  const print = (label: string, value: unknown, indent: string): void => {
    if (value === undefined || value === false || typeof value === 'function') return;
    if (typeof value !== 'object' || value === null || isLocation(value)) {
      output.push(`${indent}${label} ${describe(value, lines)}\n`);
      return;
    }
    const entries = entriesOf(value);
    if (entries.length === 0) return;
    const isRepeat = seen.has(value) && 'location' in value;
    output.push(`${indent}${label}${isRepeat ? ` (as above: ${describe(locationOf(value), lines)})` : ''}\n`);
    if (isRepeat || indent.length > 80) return;
    seen.add(value);
    for (const [key, entry] of entries) print(key, entry, `${indent}  `);
  };
  for (const [key, entry] of entriesOf(Object(form) as object)) print(key, entry, '');
  return output.join('');
}

function entriesOf(value: object): [string, unknown][] {
  if (value instanceof Map) {
    return [...(value as Map<unknown, unknown>)].map(([key, entry]) => [typeof key === 'string' ? `${key}:` : '-', entry]);
  }
  if (!Array.isArray(value) && !(value instanceof Set)) return Object.entries(value).map(([key, entry]) => [`${key}:`, entry]);
  return [...(value as Iterable<unknown>)].filter((entry) => !locationOf(entry)?.file.isLibrary).map((entry) => ['-', entry]);
}

function describe(value: unknown, lines: LineIndex): string {
  if (isLocation(value)) return placeOf(value, lines) + ('text' in value ? ` ${JSON.stringify(value.text)}` : '');
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function locationOf(value: unknown): Location | undefined {
  const location: unknown = typeof value === 'object' && value !== null && 'location' in value ? value.location : undefined;
  return isLocation(location) ? location : undefined;
}

function isLocation(value: unknown): value is Location {
  return typeof value === 'object' && value !== null && 'file' in value && 'offset' in value;
}

function placeOf(location: Location, lines: LineIndex): string {
  const { line, index } = lines.positionOf(location);
  return `${unicodeToBytes(location.file.path)}:${line}:${index + 1}`;
}
