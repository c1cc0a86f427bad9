import type { Features } from '../declarations.js';
import type { Scope } from '../scope.js';
import { argumentText } from '../templates/arguments.js';
import { bindingOf } from '../templates/packs.js';

const NAME = /(#?)(?<![\w$])([A-Za-z_]\w*)(\s*\.\.\.)?/g;
const PACK_SIZE = /sizeof\s*\.\.\.\s*\(\s*(\w+)\s*\)/g;
const MANGLED_CHARACTERS = new Map([
  ['<', 'l'],
  ['>', 'g'],
  [',', 'c'],
  ['*', 'm'],
  ['&', 'A'],
  [' ', 'S'],
  ['+', 'a'],
  ['-', 's'],
  ['/', 'd'],
  ['=', 'e'],
  ['!', 'N'],
  ['(', 'p'],
  [')', 'P'],
  ['[', 'b'],
  [']', 'B'],
  ['|', 'o'],
  ['^', 'x'],
  ['~', 'n'],
  ['%', 'M'],
  ['.', 'f'],
]);

function hasBindings(start: Scope): boolean {
  return start.instance !== undefined || start.kind === 'parameters';
}

/** Code from inside a template, with its parameters replaced; `#T` becomes a string. */
export function substituteParameters(code: string, scope: Scope): string {
  if (!hasBindings(scope)) return code;
  return code
    .replace(PACK_SIZE, (whole, name: string) => String(bindingOf(scope, name)?.values.length ?? whole))
    .replace(NAME, (whole, hash: string, name: string, dots: string | undefined) => {
      const binding = bindingOf(scope, name);
      if (!binding) return whole;
      const text = binding.values.map(argumentText).join(',');
      return hash ? JSON.stringify(text) : text + (binding.isPack ? '' : (dots ?? ''));
    });
}

export function substituteInFeatures(features: Features, scope: Scope): Features {
  if (!hasBindings(scope) || features.size === 0) return features;
  const changed = [...features].flatMap(([name, feature]) => {
    const value = feature.isInTemplate ? substituteParameters(feature.value, scope) : feature.value;
    return value === feature.value ? [] : [[name, { ...feature, value }] as const];
  });
  return changed.length === 0 ? features : new Map([...features, ...changed]);
}

/** A C++ name as part of the C name of an %extend function, which users define and call: `a::b<int>` gives `a_b_Sl_int_Sg_`. */
export function mangleName(name: string): string {
  return name
    .replaceAll('::', '_')
    .replace(/ (?!\w)|(?<!\w) /g, '')
    .replace(/\W/g, (character) => `_S${MANGLED_CHARACTERS.get(character) ?? character.charCodeAt(0)}_`);
}
