/**
 * Text is held one character a byte (Node's "latin1"), so that string literals and
 * verbatim blocks reach the output unchanged whatever their encoding.
 */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** One of the files that ship with Nacre, as opposed to the user's. */
  readonly isLibrary: boolean;
  readonly includedFrom: Location | undefined;
  /** Its `#line` directives, in order, as the preprocessor meets them. */
  lineMarks?: LineMark[];
}

export interface LineMark {
  /** Of the directive's last token. */
  readonly offset: number;
  /** What the next line and its file are called. */
  readonly line: number;
  readonly path: string;
}

export interface MacroExpansion {
  readonly macroName: string;
  readonly usedAt: Location;
}

/** Tokens are locations, so a node keeps its first token and no position is ever allocated. */
export interface Location {
  readonly file: SourceFile;
  readonly offset: number;
  readonly expansion: MacroExpansion | undefined;
}
