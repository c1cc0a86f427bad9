import { replaceIdentifiers } from '../typemaps/c-text.js';

/** A lambda or a local class, out of which there is no goto. */
const HAS_INNER_FUNCTION = /\[[&=\w\s,]*\]\s*(?:\([^()]*\)\s*(?:mutable\s*)?(?:->[^;{]*)?)?\{|\b(?:struct|class)\b[^;(]*\{/;

const JUMPS: ReadonlyMap<string, string> = new Map([
  ['croak', 'NACRE_CROAK'],
  ['croak_nocontext', 'NACRE_CROAK'],
  ['Perl_croak_nocontext', 'NACRE_CROAK'],
  ['croak_sv', 'NACRE_CROAK_SV'],
]);

/** A croak that stands as a statement becomes a goto, which ends blocks and catch clauses as C++ requires. */
export function croaksAsJumps(code: string): string {
  if (!code.includes('croak') || HAS_INNER_FUNCTION.test(code)) return code;
  const uniform = code.replace(/\bPerl_croak\s*\(\s*aTHX_\s/g, 'Perl_croak_nocontext(');
  return replaceIdentifiers(uniform, (name, offset) => {
    const isCall = JUMPS.has(name) && /^\s*\(/.test(uniform.slice(offset + name.length));
    return isCall && startsStatement(uniform.slice(0, offset)) ? JUMPS.get(name) : undefined;
  });
}

function startsStatement(before: string): boolean {
  const code = before.replace(/\/\*[^]*?\*\/|\/\/.*|^\s*#.*/gm, '').trimEnd();
  return /(?:^|[;{})]|\belse|\b(?:case\s[^;?]*|default\s*):)$/.test(code) && !code.endsWith('(void)');
}
