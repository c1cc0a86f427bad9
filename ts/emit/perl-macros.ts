import type { ModulePlan } from '../plan/module-plan.js';
import type { ReadLibraryFile } from './runtime.js';

/** These clash with the C++ standard library or with common names in headers, and are of no use to typemaps. */
const ALWAYS_UNDEFINED =
  'do_open do_close seed form vform Move instr ninstr get_context set_context scalar list ref apply convert invert Stat Fstat Fflush Mkdir';

/** Typemaps call these, so each comes back as a function unless the library has taken the name for one of its own. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  croak: 'static void (*const croak)(const char *, ...) NACRE_UNUSED = Perl_croak_nocontext;',
  warn: 'static void (*const warn)(const char *, ...) NACRE_UNUSED = Perl_warn_nocontext;',
  die: 'static void (*const die)(const char *, ...) NACRE_UNUSED = Perl_croak_nocontext;',
};

/** Tags of Perl's structs. The runtime uses such words for other things, so they are renamed only within Perl's headers. */
const TAGS = 'any binop block context cop custom_op cv gp he io jmpenv listop logop loop magic op stackinfo subst unop'.split(' ');
const PERL_HEADERS = /#include "EXTERN\.h"\n[^]*?#include "XSUB\.h"\n/;

function namesListedIn(file: string, declaredNames: ReadonlySet<string>, read: ReadLibraryFile): string[] {
  return read(file)
    .replace(/^#.*\n/gm, '')
    .trim()
    .split(/\s+/)
    .filter((name) => declaredNames.has(name));
}

function withRenamed(names: readonly string[], code: string): string {
  const definitions = names.map((name) => `#define ${name} nacre_perl_${name}\n`);
  return [...definitions, code, ...names.map((name) => `#undef ${name}\n`)].join('');
}

/** The runtime, with Perl's own types and enumerators out of the way of those that the library declares. */
export function hidePerlDeclarations(runtime: string, { declaredNames }: ModulePlan, read: ReadLibraryFile): string {
  const tags = TAGS.filter((name) => declaredNames.has(name));
  const code = tags.length > 0 ? runtime.replace(PERL_HEADERS, (includes) => withRenamed(tags, includes)) : runtime;
  return withRenamed(namesListedIn('perl_declarations.txt', declaredNames, read), code);
}

/** Frees the names that the library uses and that Perl's headers define as macros. */
export function printMacroRemovals({ declaredNames, fileScopeNames }: ModulePlan, read: ReadLibraryFile): string {
  const clashing = namesListedIn('perl_macros.txt', declaredNames, read);
  const removals = [...new Set([...ALWAYS_UNDEFINED.split(' '), ...clashing])].map((name) => `#undef ${name}\n`);
  const replaced = clashing.filter((name) => Object.hasOwn(REPLACEMENTS, name) && !fileScopeNames.has(name));
  return [...removals, ...replaced.map((name) => `${REPLACEMENTS[name]}\n`)].join('');
}
