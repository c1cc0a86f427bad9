import { underlying, unknownType } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import type { Type } from '../../model/types.js';
import type { Binding, Destination } from '../../typemaps/expander.js';
import { localType } from '../../typemaps/local-type.js';
import { attributeOf, isFromLibrary, type Typemap } from '../../typemaps/typemap.js';
import { isObject } from '../arguments.js';
import type { PlanContext } from '../context.js';
import { FunctionScope } from '../function-scope.js';
import { NEXT_RESULT, withRoom } from '../result.js';
import { ELEMENT, isCallback, isGeneric, type MappedElement } from './elements.js';

/** In the text of a struct, stands for the name that it has yet to be given. */
export const OWN_NAME = 'NACRE_OWN_NAME';

/** Where a container is converted, which its elements' typemaps are told of. */
export interface Surroundings {
  readonly context: PlanContext;
  readonly destination: Destination;
  readonly argnum: string;
}

function scopeIn({ context, destination }: Surroundings, utf8: string): FunctionScope {
  return new FunctionScope(context, destination.location, destination.filter, { ...destination.variables, utf8 });
}

function bindingOf({ matched }: MappedElement, variable: string, variables: Binding['variables']): Binding {
  return { operands: [{ parameter: { name: ELEMENT, type: matched }, variable }], variables };
}

function localsOf(scope: FunctionScope, protect: boolean): string {
  const { locals } = scope.finish('check', '');
  return locals.map((local) => `${local.declaration}; ${protect && local.isProtected ? `NACRE_PROTECT(${local.name}); ` : ''}`).join('');
}

function releaseOf({ matcher, typemap }: MappedElement): Typemap | undefined {
  const release = matcher.at('freearg')?.typemap;
  const isPartner = release && (attributeOf(release, 'match') === undefined || isFromLibrary(release) === isFromLibrary(typemap));
  return isPartner && !/\$input|\bST\s*\(|\bSWIG_fail\b/.test(release.definition.code) ? release : undefined;
}

/** Whether the element points at something that ends with the call. */
export function isLent(element: MappedElement, type: Type): boolean {
  if (isCallback(element.typemap)) return false;
  const actual = underlying(type);
  return actual.kind === 'pointer' || (actual.kind === 'named' && actual.name.endsWith('string_view')) || releaseOf(element) !== undefined;
}

/** A struct for nacre::reader::Mapped, whose members are the typemap's locals. */
export function readingCode(element: MappedElement, type: Type, surroundings: Surroundings): string {
  // A callback converts its own arguments later, when this place is gone.
  const utf8 = isCallback(element.typemap) ? (surroundings.destination.variables.utf8 ?? '0') : 'nacre_place.origin.text_flags';
  const scope = scopeIn(surroundings, utf8);
  const isReference = element.matched !== type;
  const local = localType(element.matched);
  const isWrapped = isObject(local) && attributeOf(element.typemap, 'scalar') === undefined;
  scope.declare({ name: 'nacre_element', type: isWrapped ? unknownType(`nacre::Local< ${spell(local)} >`) : local });
  const variables = { input: 'ST(0)', arg: 'ST(0)', argnum: surroundings.argnum, site: 'nacre::site_of(aTHX_ nacre_place)', disown: '0' };
  const binding = bindingOf(element, 'nacre_element', variables);
  const check = element.matcher.at('check')?.typemap;
  const steps = [element.typemap, ...(check && !isGeneric(check) ? [check] : [])].map((typemap) => scope.expand(typemap, binding));
  const release = releaseOf(element);
  const releasing = release ? `\n  ~${OWN_NAME}() { ${surroundings.context.expander.expand(release, binding, scope)}\n  }` : '';
  const value = isReference ? '*nacre_element' : isWrapped ? 'nacre::reader::held_in(nacre_element)' : 'nacre_element';
  return `: nacre::reader::Typemap {
  using Typemap::Typemap;
  static const bool outlives = ${isReference || isLent(element, type)};
  ${localsOf(scope, false)}
  auto nacre_value() -> decltype((${value})) { return ${value}; }
  void nacre_convert(nacre_call *nacre_frame, const nacre::Place &nacre_place) {
    NACRE_XSUB_LOCALS;
    { ${steps.join('\n')}
      return; }
    NACRE_ON_FAILURE;
    nacre::reader::throw_typemap_error(aTHX_ nacre_place);
  }${releasing}
}`;
}

/** Without a typecheck typemap of its own, the element takes anything, but after the overloads that know better. */
export function rankingCode(element: MappedElement, type: Type, surroundings: Surroundings): string {
  const scope = scopeIn(surroundings, '0');
  const check = element.matcher.at('typecheck')?.typemap;
  const isApt = check && (isFromLibrary(element.typemap) || !isFromLibrary(check) || !isGeneric(check));
  const code = isApt ? scope.expand(check, bindingOf(element, '_v', { input: 'nacre_input', argnum: '' })) : '_v = NACRE_LENIENT;';
  return `{
  static const bool outlives = ${element.matched !== type || isLent(element, type)};
  static int nacre_rank(pTHX_ nacre_call *nacre_frame, SV *nacre_input NACRE_UNUSED) {
    NACRE_XSUB_LOCALS; int _v = 0; ${localsOf(scope, true)}
    { ${code}
      return _v; }
    NACRE_ON_FAILURE;
    nacre_throw_error(aTHX);
  }
}`;
}

/** A struct for nacre::writer::Mapped. */
export function writingCode(element: MappedElement, type: Type, surroundings: Surroundings): string {
  const scope = scopeIn(surroundings, 'nacre_origin.text_flags');
  const isReference = element.matched !== type;
  const local = spell(localType(element.matched));
  const isCopied = isReference || underlying(type).kind === 'pointer';
  const value = isReference ? 'NACRE_ADDRESS(nacre_element)' : 'nacre_element';
  const result = isCopied ? `${local} result = (${local})${value}` : 'auto &result = nacre_element';
  const binding = bindingOf(element, 'result', { result: NEXT_RESULT, owner: '0', site: '"in the result"' });
  const code = withRoom(element.typemap, scope.expand(element.typemap, binding));
  return `{
  static void nacre_convert(pTHX_ nacre_call *nacre_frame, const nacre::Origin &nacre_origin NACRE_UNUSED, ${spell(type)} &nacre_element) {
    NACRE_XSUB_LOCALS; ${result}; ${localsOf(scope, true)}
    { ${code}
      return; }
    NACRE_ON_FAILURE;
    nacre_throw_error(aTHX);
  }
}`;
}
