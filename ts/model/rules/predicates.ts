import type { AttributeSyntax } from '../../parse/syntax.js';
import { compilePattern } from './name-format.js';

/** A declaration as `match$...` sees it. The attribute names are those of SWIG's parse tree, which interface files rely on. */
export interface Description {
  attribute(name: string): string | undefined;
  parent(): Description | undefined;
}

export type Predicate = (description: Description) => boolean;

const MATCH_ATTRIBUTE = /^(not)?(regex)?match(?:\$(.*))?$/;

export function compilePredicates(attributes: readonly AttributeSyntax[]): Predicate[] {
  return attributes.flatMap(({ name, value }) => {
    const parts = MATCH_ATTRIBUTE.exec(name);
    if (!parts) return [];
    const [, negation, regex, path = 'nodeType'] = parts;
    const steps = path.split('$');
    const attribute = steps.pop() ?? '';
    const pattern = regex ? compilePattern(value) : undefined;
    const alternatives = value.split('|');
    return (description: Description) => {
      const holder = steps.reduce<Description | undefined>(
        (each, step) => (step === 'parentNode' ? each?.parent() : undefined),
        description,
      );
      const actual = holder?.attribute(attribute);
      const matches = actual !== undefined && (pattern ? pattern.test(actual) : alternatives.includes(actual));
      return matches !== (negation !== undefined);
    };
  });
}
