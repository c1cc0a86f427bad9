import type { ModulePlan } from '../plan/module-plan.js';
import type { ReadLibraryFile } from './runtime.js';

/** These clash with the C++ standard library or with common names in headers, and are of no use to typemaps. */
const ALWAYS_UNDEFINED = 'do_open do_close seed form vform Move instr ninstr get_context set_context scalar list ref apply convert invert Stat Fstat Fflush Mkdir';

/** Typemaps call these, so each comes back as a function unless the library has taken the name for one of its own. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  croak: 'static void (*const croak)(const char *, ...) NACRE_UNUSED = Perl_croak_nocontext;',
  warn: 'static void (*const warn)(const char *, ...) NACRE_UNUSED = Perl_warn_nocontext;',
  die: 'static OP *(*const die)(const char *, ...) NACRE_UNUSED = Perl_die_nocontext;',
};

/** Frees the names that the library uses and that Perl's headers define as macros. */
export function printMacroRemovals({ declaredNames, fileScopeNames }: ModulePlan, read: ReadLibraryFile): string {
  const clashing = read('perl_macros.txt').replace(/^#.*\n/gm, '').split(/\s+/).filter((name) => name !== '' && declaredNames.has(name));
  const removals = [...new Set([...ALWAYS_UNDEFINED.split(' '), ...clashing])].map((name) => `#undef ${name}\n`);
  const replacements = clashing.filter((name) => Object.hasOwn(REPLACEMENTS, name) && !fileScopeNames.has(name)).map((name) => `${REPLACEMENTS[name]}\n`);
  return removals.join('') + replacements.join('');
}
