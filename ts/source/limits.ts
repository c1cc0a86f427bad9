import type { Location } from './location.js';

/** Described in docs/limits.md. */
export const limits = {
  includeDepth: 200,
  /** Macro calls within the arguments of macro calls. */
  macroArgumentDepth: 500,
  /** A %define within its own expansion. */
  macroRecursion: 2000,
  conditionDepth: 500,
  /** The tokens that macros may produce in one run: an allowance, and more for each byte read. */
  expansionTokens: 4_000_000,
  expansionTokensPerByte: 8,
  /** A #define that takes more tokens than this to expand is not considered as a constant. */
  constantTokens: 100_000,
  /** Classes, namespaces, declarators, parameter lists and template lists within each other. */
  syntaxDepth: 256,
  syntaxErrors: 50,
  /** %template within a template, within a template... */
  instantiationDepth: 200,
  /** Typedefs, template instances and bases that one use of a type leads to. */
  resolutionDepth: 256,
  resolutionSteps: 5000,
  /** The arguments of one template instance, as text. */
  argumentsLength: 20_000,
  typedefChain: 2000,
  /** The names, pointers and parameters of a typedef, with the typedefs in it written out. */
  typeParts: 5000,
  inheritanceDepth: 1000,
  fileBytes: 256 * 1024 * 1024,
} as const;

/** Abandons the run: the input is past one of the stated limits. */
export class LimitExceeded extends Error {
  constructor(
    readonly location: Location | undefined,
    message: string,
  ) {
    super(message);
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
