import { UNQUALIFIED, canonical, pointerTo, qualified, unknownType, unqualified } from '../model/type-operations.js';
import { typeKey } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import { assumedMeaning } from './assumed-types.js';
import { innerOf, withInner } from './layers.js';

/** The patterns that a type can match, as keys, most specific first. */
export function searchOrder(type: Type): string[] {
  const keys = new Set<string>();
  for (const reduced of reductions(type)) {
    for (let form: Type | undefined = reduced; form; form = withoutInnermostQualifier(form)) {
      keys.add(typeKey(form));
      for (const general of [withoutTemplateArguments(form), withAnySizes(form)]) if (general) keys.add(typeKey(general));
    }
  }
  for (let form: Type | undefined = genericForm(canonical(type)); form; form = generalized(form)) {
    keys.add(typeKey(form));
    if (innerOf(form) || (form.kind === 'named' && form.keyword)) keys.add(typeKey(unqualified(form)));
  }
  return [...keys];
}

/** The type, then the type with one typedef after another replaced. */
export function reductions(type: Type): Type[] {
  const steps: Type[] = [];
  for (let step: Type | undefined = type; step; step = reduce(step)) steps.push(step);
  return steps;
}

function reduce(type: Type): Type | undefined {
  if (type.kind === 'named') {
    if (type.meaning.kind === 'alias') return qualified(type.meaning.target, type);
    if (!type.templateArguments) return type.meaning.kind === 'unknown' ? assumedMeaning(type) : undefined;
    for (const [index, argument] of type.templateArguments.entries()) {
      const reduced = argument.kind === 'type' && reduce(argument.type);
      if (reduced && typeKey(canonical(reduced)) === typeKey(canonical(argument.type))) {
        return {
          ...type,
          templateArguments: type.templateArguments.map((other, at) => (at === index ? { kind: 'type', type: reduced } : other)),
        };
      }
    }
    return undefined;
  }
  const inner = innerOf(type);
  const reduced = inner && reduce(inner);
  if (reduced) return withInner(type, reduced);
  return type.kind === 'function' && typeKey(canonical(type)) !== typeKey(type) ? canonical(type) : undefined;
}

function withoutInnermostQualifier(type: Type): Type | undefined {
  const inner = innerOf(type);
  const stripped = inner && withoutInnermostQualifier(inner);
  if (stripped) return withInner(type, stripped);
  const bare = unqualified(type);
  return bare === type ? undefined : bare;
}

function withoutTemplateArguments(type: Type): Type | undefined {
  if (type.kind === 'named') return type.templateArguments && { ...type, templateArguments: undefined };
  const inner = innerOf(type);
  const stripped = inner && withoutTemplateArguments(inner);
  return stripped && withInner(type, stripped);
}

function withAnySizes(type: Type): Type | undefined {
  if (type.kind === 'array') return { ...type, size: 'ANY', element: withAnySizes(type.element) ?? type.element };
  const target = (type.kind === 'reference' || type.kind === 'pointer') && withAnySizes(type.target);
  return target ? withInner(type, target) : undefined;
}

const SWIGTYPE = unknownType('SWIGTYPE');

/** The most specific of the SWIGTYPE patterns. */
function genericForm(type: Type): Type {
  switch (type.kind) {
    case 'varargs':
      return type;
    case 'builtin':
      return qualified(SWIGTYPE, type);
    case 'named':
      return qualified(type.meaning.kind === 'enum' ? { ...SWIGTYPE, keyword: 'enum' } : SWIGTYPE, type);
    case 'array':
      return { ...type, size: type.size === '' ? '' : 'ANY', element: genericForm(type.element) };
    case 'function':
      return { ...type, ...UNQUALIFIED, refQualifier: '', result: SWIGTYPE, parameters: [{ name: '', type: unknownType('ANY') }] };
    case 'member-pointer':
      return { ...type, owner: unknownType('CLASS'), target: genericForm(type.target) };
    default:
      return withInner(type, genericForm(type.target));
  }
}

/** Gives up the innermost detail. */
function generalized(type: Type): Type | undefined {
  if (type.kind === 'named') {
    if (type.keyword) return { ...type, keyword: undefined };
    return type.isConst || type.isVolatile ? SWIGTYPE : undefined;
  }
  const inner = innerOf(type);
  if (!inner) return undefined;
  const general = generalized(inner);
  if (general) return withInner(type, general);
  if (type.kind === 'array') return type.size === '' ? pointerTo(inner) : { ...type, size: '' };
  return type.kind === 'pointer' ? qualified(SWIGTYPE, type) : SWIGTYPE;
}
