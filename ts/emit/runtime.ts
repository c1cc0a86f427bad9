import type { ModulePlan } from '../plan/module-plan.js';

export type ReadLibraryFile = (name: string) => string;

/** Joins parts of the runtime, each once and after those that it includes. */
export function printRuntime(parts: readonly string[], read: ReadLibraryFile): string {
  const included = new Set<string>();
  const include = (file: string): string => {
    if (included.has(file)) return '';
    included.add(file);
    return read(file).replace(/^#include "((?!perl\.h)[a-z_]+\.h)"\n/gm, (_, other: string) => include(other));
  };
  return parts.map((part) => include(`${part}.h`)).join('\n');
}

/** The language's part comes first, because the others ask it whether there are exceptions to catch. */
export function runtimePartsOf(plan: ModulePlan): string[] {
  const hasProxies = plan.types.some(({ proxyClass }) => proxyClass !== undefined);
  return [
    ...(plan.cplusplus ? ['exceptions'] : ['values', 'unwinding']),
    'text',
    'packed',
    'module',
    ...(hasProxies ? ['proxies'] : []),
    ...(plan.operators.length > 0 ? ['operators'] : []),
    ...(plan.variables.length > 0 ? ['variables'] : []),
    ...(plan.constants.length > 0 ? ['constants'] : []),
    ...plan.runtimeParts,
  ];
}
