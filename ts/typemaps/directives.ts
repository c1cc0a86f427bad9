import type { Apply, Clear, TypemapCopy, TypemapDefinition } from '../model/directives.js';
import type { Diagnostics } from '../source/diagnostics.js';
import { spellPattern } from './matcher.js';
import type { TypemapStore } from './store.js';

export function runTypemapDirective(
  directive: TypemapDefinition | TypemapCopy | Apply | Clear,
  store: TypemapStore,
  diagnostics: Diagnostics,
): void {
  switch (directive.kind) {
    case 'typemap':
      warnIfDeprecated(directive, diagnostics);
      store.define(directive);
      return;
    case 'typemap-copy':
      copy(directive, store, diagnostics);
      return;
    case 'apply':
      apply(directive, store, diagnostics);
      return;
    case 'clear':
      for (const target of directive.targets) store.clear(target);
  }
}

function warnIfDeprecated({ method, code, location }: TypemapDefinition, diagnostics: Diagnostics): void {
  if (location.file.isLibrary) return;
  if (/\$(?:source|target)\b/.test(code)) {
    diagnostics.warning(450, location, '$source and $target are deprecated.', { hint: 'write $input, $1 or $result' });
  }
  if (method === 'memberout')
    diagnostics.warning(450, location, 'The memberout typemap is deprecated.', { hint: 'use an out typemap, or %extend' });
}

function copy({ method, source, target, location }: TypemapCopy, store: TypemapStore, diagnostics: Diagnostics): void {
  if (!source) store.remove(method, target);
  else if (source.length !== target.length) diagnostics.error(location, "Can't copy a typemap between patterns of different lengths.");
  else if (!store.copy(method, source, target)) {
    diagnostics.error(
      location,
      `Can't copy typemap (${method}) ${spellPattern(target)} = ${spellPattern(source)}: there is no such typemap.`,
    );
  }
}

function apply({ source, targets, location }: Apply, store: TypemapStore, diagnostics: Diagnostics): void {
  for (const target of targets) {
    if (source.length !== target.length) {
      diagnostics.error(location, `Can't apply ${spellPattern(source)} to ${spellPattern(target)}: the numbers of parameters differ.`);
    } else if (!store.apply(source, target)) {
      const hint = /\b(?:INPUT|OUTPUT|INOUT|REFERENCE)\b/.test(spellPattern(source)) ? { hint: 'is %include <typemaps.i> missing?' } : {};
      diagnostics.warning(453, location, `Can't apply (${spellPattern(source)}). No typemaps are defined.`, hint);
      return;
    }
  }
}
