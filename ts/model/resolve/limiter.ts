import type { Diagnostics } from '../../source/diagnostics.js';
import { LimitExceeded, limits } from '../../source/limits.js';
import type { Location } from '../../source/location.js';
import type { Meaning, Type } from '../types.js';

const UNFINISHED_RESOLUTION = 318;

/** What is being resolved. */
export interface Named {
  readonly name: string;
  readonly location: Location;
}

/** A type's extent once its typedefs are written out. */
interface Extent {
  readonly typedefs: number;
  readonly layers: number;
  readonly parts: number;
}

/** Ends the resolutions that recursive templates and long chains could prolong for ever. */
export class Limiter {
  depth = 0;
  /** A specialization that ends the recursion may have been missed, since one of its arguments could not be evaluated. */
  hasGuessed = false;
  private steps = 0;
  private valueDepth = 0;
  private hasWarned = false;
  private readonly extents = new Map<Meaning, Extent>();

  constructor(private readonly diagnostics: Diagnostics) {}

  /** One step towards a value. Past the limits it is left to the C compiler, so nothing is reported. */
  value<T>(step: () => T): T | undefined {
    if (!this.mayStep()) return undefined;
    this.valueDepth++;
    const result = this.nested(step);
    this.valueDepth--;
    return result;
  }

  /** One step towards a type. */
  type<T>(subject: Named, step: () => T): T | undefined {
    if (this.mayStep()) return this.nested(step);
    if (this.depth >= limits.resolutionDepth) this.exceed(subject, `goes more than ${limits.resolutionDepth} levels deep`);
    else this.warn(subject, `takes more than ${limits.resolutionSteps} steps`);
    return undefined;
  }

  /** Runs a resolution that is no part of the one under way. */
  afresh(work: () => void): void {
    const { depth, steps, valueDepth, hasGuessed, hasWarned } = this;
    this.depth = this.valueDepth = 0;
    work();
    Object.assign(this, { depth, steps, valueDepth, hasGuessed, hasWarned });
  }

  exceed(subject: Named, problem: string): void {
    if (!this.hasGuessed && this.valueDepth === 0) throw new LimitExceeded(subject.location, `Resolving '${subject.name}' ${problem}`);
    this.warn(subject, problem);
  }

  /** Whether a typedef may stand for `target`. Later stages write typedefs out, and a few lines can double a type many times. */
  admits(subject: Named, meaning: Meaning, target: Type): boolean {
    const extent = this.extentOf(target);
    this.extents.set(meaning, { ...extent, typedefs: extent.typedefs + 1 });
    if (extent.typedefs >= limits.typedefChain) this.exceed(subject, `goes through more than ${limits.typedefChain} typedefs`);
    else if (extent.layers > limits.syntaxDepth) this.exceed(subject, `gives a type more than ${limits.syntaxDepth} levels deep`);
    else if (extent.parts > limits.typeParts) this.exceed(subject, `gives a type of more than ${limits.typeParts} parts`);
    else return true;
    return false;
  }

  private extentOf(type: Type): Extent {
    const known = type.kind === 'named' ? this.extents.get(type.meaning) : undefined;
    if (known) return known;
    const extent = { typedefs: 0, layers: 0, parts: 1 };
    for (const inner of typesWithin(type)) {
      const { typedefs, layers, parts } = this.extentOf(inner);
      extent.typedefs = Math.max(extent.typedefs, typedefs);
      extent.layers = Math.max(extent.layers, layers + 1);
      if ((extent.parts += parts) > limits.typeParts) break;
    }
    return extent;
  }

  private mayStep(): boolean {
    if (this.depth === 0) {
      this.steps = 0;
      this.hasGuessed = this.hasWarned = false;
    }
    return this.depth < limits.resolutionDepth && ++this.steps <= limits.resolutionSteps;
  }

  private nested<T>(step: () => T): T {
    this.depth++;
    const result = step();
    this.depth--;
    return result;
  }

  private warn({ name, location }: Named, problem: string): void {
    if (this.valueDepth > 0 || this.hasWarned) return;
    this.hasWarned = true;
    this.diagnostics.warning(UNFINISHED_RESOLUTION, location, `Resolving '${name}' ${problem}, so the type is left opaque.`);
  }
}

function typesWithin(type: Type): Type[] {
  if (type.kind === 'named') return type.templateArguments?.flatMap((each) => (each.kind === 'type' ? [each.type] : [])) ?? [];
  if (type.kind === 'function') return [type.result, ...type.parameters.map((each) => each.type)];
  return type.kind === 'array' ? [type.element] : 'target' in type ? [type.target] : [];
}
