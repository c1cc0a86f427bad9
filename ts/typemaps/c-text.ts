const LEXEME =
  /\/\*[^]*?\*\/|\/\/[^\n]*|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|(?:\.|->|::)\s*[A-Za-z_]\w*|\$[*&]?\w*|\d[\w.]*|[A-Za-z_]\w*/g;

/** Visits the free identifiers of C code: not members, and nothing in a comment, a literal or a special variable. */
export function replaceIdentifiers(code: string, replace: (name: string, offset: number) => string | undefined): string {
  return code.replace(LEXEME, (lexeme: string, offset: number) =>
    /^[A-Za-z_]/.test(lexeme) ? (replace(lexeme, offset) ?? lexeme) : lexeme,
  );
}

export function identifiersIn(code: string): Set<string> {
  const names = new Set<string>();
  replaceIdentifiers(code, (name) => void names.add(name));
  return names;
}

/** A C string literal for any bytes. Octal escapes have three digits, so that a digit may follow. */
export function cString(text: string): string {
  if (!/[^ -~\0]|["\\?]/.test(text)) return `"${text.replaceAll('\0', '\\000')}"`;
  const escape = (byte: string): string => (/["\\?]/.test(byte) ? `\\${byte}` : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"${text.replace(/[^ -~]|["\\?]/g, escape)}"`;
}

/** The offset of the `)` that closes the `(` at `open`, or -1. */
export function closingParenthesis(code: string, open: number): number {
  let depth = 0;
  for (let offset = open; offset < code.length; offset++) {
    if (code[offset] === '(') depth++;
    else if (code[offset] === ')' && --depth === 0) return offset;
  }
  return -1;
}

/** Splits at the commas outside parentheses and template arguments. */
export function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '(' || character === '<') depth++;
    else if (character === ')' || (character === '>' && text[offset - 1] !== '-')) depth--;
    else if (character === ',' && depth === 0) {
      parts.push(text.slice(start, offset).trim());
      start = offset + 1;
    }
  }
  return [...parts, text.slice(start).trim()];
}

/** V8 keeps a concatenation as a tree of its parts until it is read, and the collector would copy every node of one that is stored. */
export function flattened(text: string): string {
  return Number.isNaN(text.charCodeAt(0)) ? '' : text;
}
