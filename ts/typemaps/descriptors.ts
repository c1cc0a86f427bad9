import { canonical } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import { localType } from './local-type.js';
import { mangle } from './mangle.js';

export interface Descriptor {
  /** "_p_Foo" */
  readonly name: string;
  /** Without typedefs or qualifiers. */
  readonly type: Type;
  /** As the interface first wrote it, which is a spelling that the C compiler is known to accept. */
  readonly writtenAs: Type;
}

/** The run-time type descriptors that the module's code mentions, in the order of first mention. */
export class Descriptors {
  readonly used = new Map<string, Descriptor>();
  private readonly bySpelling = new Map<string, Descriptor>();

  of(type: Type): Descriptor {
    const spelling = spell(type);
    let descriptor = this.bySpelling.get(spelling);
    if (!descriptor) {
      const resolved = localType(canonical(type));
      const name = mangle(resolved);
      descriptor = this.used.get(name) ?? { name, type: resolved, writtenAs: localType(type) };
      this.used.set(name, descriptor);
      this.bySpelling.set(spelling, descriptor);
    }
    return descriptor;
  }

  symbolOf(type: Type): string {
    return `SWIGTYPE${this.of(type).name}`;
  }
}

export function descriptorName(type: Type): string {
  return mangle(localType(canonical(type)));
}
