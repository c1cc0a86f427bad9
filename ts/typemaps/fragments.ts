import type { FragmentDefinition, FragmentName } from '../model/directives.js';
import { canonical } from '../model/type-operations.js';
import { typeKey } from '../model/type-spelling.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { Location } from '../source/location.js';

/** A fragment named "runtime:NAME" asks for the part NAME.h of the runtime. */
const RUNTIME_PREFIX = 'runtime:';

/** As in SWIG, "SWIG_From_"{unsigned int} and "SWIG_From_unsigned_SS_int" are one fragment. */
function mangleSpelling(spelling: string): string {
  return spelling.replaceAll(' ', '_SS_').replaceAll('::', '_');
}

function keyOf({ name, type }: FragmentName): string {
  return type ? name + mangleSpelling(typeKey(canonical(type))) : name;
}

export interface FragmentSink {
  insert(fragment: FragmentDefinition): void;
  requireRuntime(part: string): void;
}

/** Emits each fragment once, after those that it depends on, when something first needs it. */
export class Fragments {
  private readonly defined = new Map<string, FragmentDefinition>();
  private readonly emitted = new Set<string>();

  constructor(
    private readonly sink: FragmentSink,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** The first definition stands, except that the user's replaces the library's. */
  define(fragment: FragmentDefinition): void {
    const key = keyOf(fragment.name);
    const earlier = this.defined.get(key);
    if (!earlier || (earlier.location.file.isLibrary && !fragment.location.file.isLibrary)) this.defined.set(key, fragment);
  }

  require(name: FragmentName, location: Location): void {
    const key = keyOf(name);
    if (this.emitted.has(key)) return;
    if (!name.type && name.name.includes(',')) {
      for (const each of key.split(',')) this.require({ name: each.trim(), type: undefined }, location);
      return;
    }
    const fragment = this.defined.get(key);
    if (!fragment && !key.startsWith(RUNTIME_PREFIX)) {
      this.diagnostics.warning(490, location, `Fragment '${key}' not found.`);
      return;
    }
    this.emitted.add(key);
    if (!fragment) {
      this.sink.requireRuntime(key.slice(RUNTIME_PREFIX.length));
      return;
    }
    for (const dependency of fragment.dependencies) this.require(dependency, fragment.location);
    this.sink.insert(fragment);
  }
}
