import type { Pattern, TypemapDefinition } from '../model/directives.js';
import type { Type } from '../model/types.js';

export interface Typemap {
  readonly definition: TypemapDefinition;
  /** What it is registered for: the definition's own pattern, or the target of an %apply. */
  readonly pattern: Pattern;
  /** What `$1_pattern` stands for, or undefined when that is whatever type it matches. */
  readonly writtenFor: Type | undefined;
}

/** A typemap and the run of parameters that it covers. */
export interface Match {
  readonly typemap: Typemap;
  readonly start: number;
  readonly count: number;
}

export function attributeOf(typemap: Typemap, name: string): string | undefined {
  return typemap.definition.attributes.get(name);
}

export function isFromLibrary(typemap: Typemap): boolean {
  return typemap.definition.location.file.isLibrary;
}

/** How many Perl arguments an `in` typemap takes. */
export function inputCount(typemap: Typemap): number {
  const count = attributeOf(typemap, 'numinputs');
  return count === undefined ? 1 : Number(count);
}

/** One of those that the prelude defines, which use nothing of a wrapper but its frame. */
export function isDefault({
  definition: {
    location: { file },
  },
}: Typemap): boolean {
  return file.isLibrary && file.path.includes('default_', file.path.length - 'default_perl_values.i'.length);
}
