import type { TypemapMacro } from '../typemaps/expander.js';
import type { PlanContext } from './context.js';

/** What the library's typemaps can ask of the planner, as `$name(arguments)`. */
export function typemapMacros(context: PlanContext): ReadonlyMap<string, TypemapMacro> {
  void context;
  return new Map<string, TypemapMacro>([
    // containers
  ]);
}
