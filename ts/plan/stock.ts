import { isDefault, type Typemap } from '../typemaps/typemap.js';
import type { DeclaredLocal } from './function-scope.js';

export interface StockArgument {
  readonly start: number;
  readonly position: number;
  readonly flags: string | undefined;
  readonly utf8: string | undefined;
  readonly local: DeclaredLocal;
  readonly variable: string;
  readonly passed: string;
  readonly conversion: string;
}

/** The code already planned from one default typemap, by everything else that it depends on. */
export class Stock {
  readonly results = new Map<string, string>();
  private readonly arguments = new Map<string, StockArgument[]>();

  argumentsOf(spelling: string): StockArgument[] {
    let shelf = this.arguments.get(spelling);
    if (!shelf) this.arguments.set(spelling, (shelf = []));
    return shelf;
  }
}

/** Whether using the typemap a second time in the same way would only yield the same text again. */
export function isSelfContained(typemap: Typemap): boolean {
  const { locals, attributes } = typemap.definition;
  const hasEffect = attributes.has('warning') || attributes.has('callback') || attributes.has('shares');
  return typemap.pattern.length === 1 && locals.length === 0 && !hasEffect && isDefault(typemap);
}
