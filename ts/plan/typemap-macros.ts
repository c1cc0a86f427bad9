import type { TypemapMacro } from '../typemaps/expander.js';
import { containerMacros } from './containers/macros.js';
import type { PlanContext } from './context.js';

/** What the library's typemaps can ask of the planner, as `$name(arguments)`. */
export function typemapMacros(context: PlanContext): ReadonlyMap<string, TypemapMacro> {
  return new Map<string, TypemapMacro>([
    ['function_pointer', (text, operands, destination) => context.callbacks.functionPointer(text, operands, destination)],
    ['signature', (_, operands, destination) => context.callbacks.signature(operands, destination)],
    ...containerMacros(context),
  ]);
}
