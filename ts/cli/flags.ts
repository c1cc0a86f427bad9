/**
 * `switch` stands alone, `value` takes the next word, `optional` takes it unless it is a flag, and
 * `attached` has its value in the same word, as in -Idir.
 */
export type FlagForm = 'switch' | 'value' | 'optional' | 'attached';

export type Flag = readonly [name: string, form: FlagForm, operand: string, description: string];

export const flagGroups = {
  Input: [
    // CMake's FindSWIG looks for these words to learn which languages there are.
    ['perl', 'switch', '', '- Generate Perl 5 wrappers, which is the default'],
    ['perl5', 'switch', '', '- Generate Perl 5 wrappers too'],
    ['c++', 'switch', '', 'Read the input as C++'],
    ['std', 'value', '=STANDARD', 'Set __cplusplus or __STDC_VERSION__, as in -std=c++17'],
    ['module', 'value', ' NAME', 'Name the module, whatever %module says'],
    ['I', 'attached', 'DIR', 'Search DIR for files; -I- stops the search beside the including file'],
    ['D', 'attached', 'NAME[=VALUE]', 'Define a macro'],
    ['U', 'attached', 'NAME', 'Undefine a macro'],
    ['l', 'attached', 'FILE', '%include FILE after the input'],
    ['includeall', 'switch', '', 'Treat #include as %include'],
    ['importall', 'switch', '', 'Treat #include as %import'],
    ['ignoremissing', 'switch', '', 'Only warn about a file that cannot be found'],
    ['cpperraswarn', 'switch', '', 'Only warn about #error'],
  ],
  Output: [
    ['o', 'value', ' FILE', 'Write the wrapper to FILE'],
    ['outdir', 'value', ' DIR', 'Write the .pm in DIR'],
    ['outcurrentdir', 'switch', '', 'Write in the current directory, not beside the input'],
    ['cppext', 'value', ' EXTENSION', 'End a C++ wrapper in this instead of cxx'],
    ['oh', 'value', ' FILE', 'Write the header of a module with directors to FILE'],
    ['pm', 'value', ' FILE', 'Name the .pm'],
    ['nopm', 'switch', '', 'Write no .pm'],
    ['nopod', 'switch', '', 'Put no manual in the .pm'],
    ['E', 'switch', '', 'Print the preprocessed input and stop'],
    ['M', 'switch', '', "Print a make rule for the wrapper and stop; -MM leaves out Nacre's library"],
    ['MD', 'switch', '', "Write that rule to a file and go on; -MMD leaves out Nacre's library"],
    ['MF', 'value', ' FILE', 'Write the rule to FILE'],
    ['MT', 'value', ' TARGET', "Set the rule's target"],
    ['MP', 'switch', '', 'Add an empty rule for each dependency'],
    ['external-runtime', 'optional', ' [FILE]', 'Write swigperlrun.h, for C code that shares objects with modules'],
    ['co', 'switch', '', "Copy the named file out of Nacre's library"],
  ],
  Module: [
    ['noproxy', 'switch', '', 'Make low-level functions only, and no classes'],
    ['const', 'switch', '', 'Make constants subs instead of variables'],
    ['static', 'switch', '', 'Make a module to be linked into perl'],
    ['exportall', 'switch', '', 'Put every function and variable in @EXPORT'],
    ['compat', 'switch', '', "Name a class's package after the class alone, without the module"],
    ['features', 'value', ' LIST', 'Turn features on everywhere, as in -features utf8,autodoc=1'],
    ['directors', 'switch', '', 'Let Perl override the virtual methods of every class'],
    ['nodirprot', 'switch', '', 'Leave protected members out of directors'],
    ['naturalvar', 'switch', '', 'Pass variables of class type as const references'],
    ['copyctor', 'switch', '', 'Wrap implicit copy constructors'],
    ['nodefaultctor', 'switch', '', 'Do not wrap implicit default constructors'],
    ['nodefaultdtor', 'switch', '', 'Do not wrap implicit destructors'],
    ['nocontract', 'switch', '', 'Ignore %contract'],
    ['noexcept', 'switch', '', 'Ignore exception specifications'],
  ],
  Diagnostics: [
    ['w', 'attached', 'LIST', 'Silence warnings, or restore them with +, as in -w401,+321'],
    ['Wextra', 'switch', '', 'Show the warnings that are off by default'],
    ['Wall', 'switch', '', 'Show every warning, whatever filters it'],
    ['Werror', 'switch', '', 'Fail if a warning is shown'],
    ['Fmicrosoft', 'switch', '', 'Write places as file(line,column)'],
    ['explain-typemaps', 'switch', '', 'Print which typemap matched and why (also -debug-tmsearch, -debug-tmused)'],
    ['print', 'value', ' FORM', 'Print the tokens, syntax, model or plan and stop'],
    ['v', 'switch', '', 'Print the search path and the files read and written'],
  ],
  Information: [
    ['help', 'switch', '', 'Print this'],
    ['version', 'switch', '', 'Print the version, and that of SWIG which it follows'],
    ['fakeversion', 'value', ' VERSION', 'Claim to follow this version of SWIG'],
    ['swiglib', 'switch', '', "Print the directory of Nacre's library"],
    ['copyright', 'switch', '', 'Print the licence terms'],
  ],
} as const satisfies Record<string, readonly Flag[]>;

export type FlagName = (typeof flagGroups)[keyof typeof flagGroups][number][0] | 'omit-library' | 'debug-model';

/** Flags that stand for others, as yargs's parser gets them. */
export const shorthands: Readonly<Record<string, readonly string[]>> = {
  h: ['--help'],
  verbose: ['--v'],
  MM: ['--M', '--omit-library'],
  MMD: ['--MD', '--omit-library'],
  proxy: ['--noproxy=false'],
  shadow: ['--noproxy=false'],
  const: ['--const', '--noproxy=false'],
  dirprot: ['--nodirprot=false'],
  nocpperraswarn: ['--cpperraswarn=false'],
  nonaturalvar: ['--naturalvar=false'],
  nocopyctor: ['--copyctor=false'],
  nodefault: ['--nodefaultctor', '--nodefaultdtor'],
  makedefault: ['--nodefaultctor=false', '--nodefaultdtor=false'],
  Fstandard: ['--Fmicrosoft=false'],
  'debug-tmsearch': ['--explain-typemaps'],
  'debug-tmused': ['--explain-typemaps'],
  'debug-typemap': ['--explain-typemaps'],
};

/** These tune or inspect SWIG's own workings, and change nothing that a Perl program can see. */
export const ignoredFlags: readonly string[] = [
  'O',
  'small',
  'fcompact',
  'fvirtual',
  'fastdispatch',
  'nofastdispatch',
  'templatereduce',
  'notemplatereduce',
  'addextern',
  'macroerrors',
  'nopreprocess',
  'Wallkw',
  'debug-classes',
  'debug-symtabs',
  'debug-symbols',
  'debug-csymbols',
  'debug-lsymbols',
  'debug-quiet',
  'debug-tags',
  'debug-template',
  'debug-typedef',
  'debug-memory',
];

export const otherLanguages: readonly string[] = [
  'c',
  'csharp',
  'd',
  'go',
  'guile',
  'java',
  'javascript',
  'lua',
  'mzscheme',
  'ocaml',
  'octave',
  'php',
  'php7',
  'python',
  'r',
  'ruby',
  'scilab',
  'tcl',
  'tcl8',
  'xml',
];

export const withdrawnFlags: Readonly<Record<string, string>> = {
  package: 'write %module "A::B" or give -module A::B',
  interface: 'write %module "A::B" or give -module A::B',
  xmlout: '-print model shows what was read',
};
