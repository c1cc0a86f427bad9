import { spell, typeKey } from '../model/type-spelling.js';
import type { Parameter } from '../model/types.js';
import { LineIndex, outermostUse } from '../source/lines.js';
import type { Location } from '../source/location.js';
import { spellPattern } from './matcher.js';
import type { TypemapStore } from './store.js';
import { isFromLibrary, type Match } from './typemap.js';

/** Gives an account of each search that finds a typemap: the patterns tried in vain, then the one that matched. */
export class TypemapExplainer {
  private readonly lines = new LineIndex();

  constructor(
    private readonly store: TypemapStore,
    private readonly write: (line: string) => void,
  ) {}

  at(location: Location): (match: Match | undefined, method: string, parameter: Parameter) => void {
    return (match, method, parameter) => {
      if (!match) return;
      const { pattern, definition } = match.typemap;
      const order = this.store.orderFor(parameter.type);
      const tried = order.slice(0, Math.max(0, order.indexOf(pattern[0] ? typeKey(pattern[0].type) : '')));
      const origin = isFromLibrary(match.typemap) ? "Nacre's library" : this.place(definition.location);
      const copied =
        pattern === definition.pattern || isFromLibrary(match.typemap) ? '' : `, applied from ${spellPattern(definition.pattern)}`;
      this.write(`${this.place(location)}: '${method}' typemap for ${spell(parameter.type, parameter.name)}`);
      for (const key of tried) this.write(`  none for: ${key}`);
      this.write(`  using: %typemap(${method}) ${spellPattern(pattern)}${copied}, from ${origin}`);
    };
  }

  private place(location: Location): string {
    const use = outermostUse(location);
    const { path, line } = this.lines.positionOf(use);
    return `${path}:${line}`;
  }
}
