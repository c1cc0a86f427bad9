import { loadStages } from '../support/load-stages.js';
import { root } from '../support/modules.js';

const stages = await loadStages('model/build-model', 'model/type-spelling', 'parse/parse', 'preprocess/preprocess', 'source/diagnostics');

export const { spell } = stages;

/** Builds the model of `text`, with the directive macros but no typemaps. */
export function modelOf(text, { cplusplus = true, options = '' } = {}) {
  const diagnostics = new stages.Diagnostics();
  const source = `%include <predicates.i>\n%include <directives.i>\n%module${options} test\n${text}`;
  const request = { input: 'test.h', text: source, cplusplus, prelude: false, libraryDirectories: [`${root}/native/library`] };
  const tree = stages.parse(stages.preprocess(request, diagnostics).tokens, { cplusplus }, diagnostics);
  const model = stages.buildModel(tree, { cplusplus, moduleName: undefined, features: new Map() }, diagnostics);
  return { model, reported: diagnostics.reported };
}

/** Every wrapped declaration by its Perl name, a member's as "Class.name"; overloads are listed together. */
export function wrapped(text, settings) {
  const { model, reported } = modelOf(text, settings);
  const error = reported.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  const found = new Map();
  const visit = (items, owner) => {
    for (const item of items) {
      if (item.kind === 'class') visit(item.members, item.perlName);
      if (!item.perlName || (item.kind === 'class' && item.status !== 'wrapped')) continue;
      const own = item.role === 'destructor' ? 'DESTROY' : item.role === 'constructor' && item.perlName === owner ? 'new' : item.perlName;
      const name = owner && item.kind !== 'class' ? `${owner}.${own}` : own;
      found.set(name, [...(found.get(name) ?? []), item]);
    }
  };
  visit(model.items, '');
  return found;
}

export function namesOf(text, settings) {
  return [...wrapped(text, settings).keys()].sort().join(' ');
}

export function signatureOf({ result, parameters }) {
  return `${spell(result)}(${parameters.map(({ type, value }) => spell(type) + (value ? ` = ${value}` : '')).join(', ')})`;
}

/** The number of each warning, and the message of each error. */
export function complaintsAbout(text, settings) {
  return modelOf(text, settings).reported.map(({ code, message }) => code ?? message);
}
