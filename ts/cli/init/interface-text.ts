export interface WrappedHeader {
  /** With its brackets or quotes. */
  readonly spelling: string;
  readonly companions: readonly string[];
}

/** The contents of the interface file that `init` writes. */
export interface InterfaceDraft {
  readonly moduleName: string;
  readonly headers: readonly WrappedHeader[];
  /** The author's own interface, which is included as it is. */
  readonly existing: string | undefined;
  readonly libraryFiles: readonly string[];
  readonly macros: readonly string[];
  readonly limits: readonly string[];
  readonly typedefs: readonly string[];
  readonly uncallable: readonly string[];
  readonly missing: readonly string[];
}

function section(comment: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${comment && `// ${comment}\n`}${lines.join('\n')}\n`;
}

function includeLine({ spelling, companions }: WrappedHeader): string {
  return `%include${companions.length > 0 ? `(follow="${companions.join(',')}")` : ''} ${spelling}`;
}

export function interfaceText(draft: InterfaceDraft): string {
  const { headers, existing } = draft;
  const hasCompanions = headers.some((header) => header.companions.length > 0);
  return [
    section('', existing ? [] : [`%module "${draft.moduleName}"`]),
    section('', headers.length > 0 ? ['%{', ...headers.map((header) => `#include ${header.spelling}`), '%}'] : []),
    section('', draft.libraryFiles.map((file) => `%include <${file}>`)),
    section('Other headers define these as decorations, which mean nothing to Perl.', draft.macros),
    section('The headers refuse to be read without these limits, which are those of the machine that wrote this.', draft.limits),
    section('Other headers define these as numbers.', draft.typedefs),
    section('Perl cannot make a va_list.', draft.uncallable),
    section('Declared, but not defined by the libraries. "make nacre_check" finds these.', draft.missing),
    section('', existing ? [`%include "${existing}"`] : []),
    section(hasCompanions ? '"follow" names the #includes that are wrapped too.' : '', headers.map(includeLine)),
  ]
    .filter((text) => text !== '')
    .join('\n');
}
