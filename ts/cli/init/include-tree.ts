/** What the C compiler reads when it is given some code. */
import path from 'node:path';
import { type Toolchain, compilerFor, run } from '../check/toolchain.js';

const LINE_MARKER = /^# \d+ "((?:[^"\\]|\\.)*)"(?: (\d))?/;
const INCLUDE = /^#include(?:_next)? ([<"])([^>"]+)/;
const DEFINE = /^#define (\w+)(\([^)]*\))? ?(.*)/;

export interface Header {
  readonly path: string;
  /** As the #include spells it. */
  readonly name: string;
  readonly isQuoted: boolean;
  readonly includes: Header[];
}

export interface Macro {
  readonly isFunctionLike: boolean;
  readonly body: string;
  readonly definedIn: string;
}

export interface IncludeTree {
  readonly headers: readonly Header[];
  readonly macros: ReadonlyMap<string, Macro>;
  /** The declarations, after preprocessing. */
  readonly code: string;
}

/** The preprocessor writes a path as a C string, with octal escapes for its bytes. */
function unescapePath(text: string): string {
  const bytes = Buffer.from(text).toString('latin1');
  const plain = bytes.replace(/\\([0-7]{3}|.)/g, (_, code: string) => (code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : code));
  return path.resolve(Buffer.from(plain, 'latin1').toString());
}

export function readIncludeTree(code: string, cplusplus: boolean, cflags: readonly string[], toolchain: Toolchain): IncludeTree {
  const command = [...compilerFor(toolchain, cplusplus), '-E', '-dI', '-dD', ...cflags, ...toolchain.perlFlags, '-'];
  const top: Header = { path: '', name: '', isQuoted: false, includes: [] };
  const open = [top];
  const macros = new Map<string, Macro>();
  const declarations: string[] = [];
  let directive: RegExpExecArray | null = null;

  for (const line of run(command, 'The C compiler cannot read the headers', code).stdout.split('\n')) {
    const current = open.at(-1) ?? top;
    const marker = LINE_MARKER.exec(line);
    const define = DEFINE.exec(line);
    if (marker?.[2] === '1') {
      const header = { path: unescapePath(marker[1] ?? ''), name: directive?.[2] ?? '', isQuoted: directive?.[1] === '"', includes: [] };
      // What the compiler includes of its own accord has no directive.
      if (directive) current.includes.push(header);
      open.push(header);
      directive = null;
    } else if (marker?.[2] === '2') {
      open.pop();
    } else if (define) {
      macros.set(define[1] ?? '', { isFunctionLike: define[2] !== undefined, body: define[3]?.trim() ?? '', definedIn: current.path });
    } else if (line.startsWith('#')) {
      directive = INCLUDE.exec(line) ?? directive;
    } else {
      declarations.push(line);
    }
  }
  return { headers: top.includes, macros, code: declarations.join('\n') };
}

export function allPaths(headers: readonly Header[]): string[] {
  return headers.flatMap((header) => [header.path, ...allPaths(header.includes)]);
}
