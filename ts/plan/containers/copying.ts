import type { ClassDeclaration } from '../../model/declarations.js';
import { classOf, underlying } from '../../model/type-operations.js';
import type { Type } from '../../model/types.js';
import { containerOf } from './shapes.js';

/** Knows the classes that claim to be copyable, but whose implicit copy constructor would not compile. */
export class Copying {
  private readonly verdicts = new Map<ClassDeclaration, boolean>();

  mayCopy(type: Type): boolean {
    const actual = underlying(type);
    if (actual.kind === 'array') return this.mayCopy(actual.element);
    if (actual.kind !== 'named') return true;
    if (actual.name === 'std::unique_ptr') return false;
    const declaration = classOf(actual);
    return containerOf(actual)?.elements.every((element) => this.mayCopy(element)) ?? (!declaration || this.mayCopyClass(declaration));
  }

  private mayCopyClass(declaration: ClassDeclaration): boolean {
    let verdict = this.verdicts.get(declaration);
    if (verdict === undefined) {
      this.verdicts.set(declaration, true);
      verdict = !declaration.features.has('nocopy') && copiedParts(declaration).every((part) => this.mayCopy(part));
      this.verdicts.set(declaration, verdict);
    }
    return verdict;
  }
}

function copiedParts({ bases, copiedFields = [] }: ClassDeclaration): Type[] {
  return [...bases.map((base) => base.type), ...copiedFields];
}
