import type { FunctionTypeSyntax, NameComponent, NamedTypeSyntax, ParameterSyntax, QualifiedName, TypeSyntax } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { AliasEntity, DeclaratorEntity, Entity, Site } from '../entities.js';
import { resolveArguments } from '../templates/arguments.js';
import { typeOfTemplate } from '../templates/instances.js';
import { packSites } from '../templates/packs.js';
import { canonical, CONST, isVoid, pointerTo, qualified, underlying, unknownType, UNQUALIFIED } from '../type-operations.js';
import { spellName } from '../type-spelling.js';
import type { FunctionType, NamedType, Parameter, Type } from '../types.js';
import { expressionText } from './expression-text.js';
import { lookupMember, lookupQualifier, lookupUnqualified, redirectedName } from './lookup.js';
import { shortenChain } from './source-order.js';
import { withStandardMeaning } from './standard-types.js';
import { deduceAuto, deduceDecltype } from './values.js';
import { isNameable } from './visibility.js';

/** `defined` is the class or enum that the declaration defines, or what its `auto` stands for. */
export function resolveType(context: Context, syntax: TypeSyntax, site: Site, defined?: Type): Type {
  switch (syntax.kind) {
    case 'builtin':
    case 'varargs':
      return syntax;
    case 'named': {
      const type = resolveNamed(context, syntax, site);
      return qualified(syntax.name.isGlobal && type.kind === 'named' ? { ...type, isRooted: true } : type, syntax);
    }
    case 'defined':
    case 'auto':
      return qualified(defined ?? unknownType('auto'), syntax);
    case 'decltype':
      return qualified(deduceDecltype(context, syntax.expression, site), syntax);
    case 'pointer':
      return {
        kind: 'pointer',
        target: resolveType(context, syntax.target, site, defined),
        isConst: syntax.isConst,
        isVolatile: syntax.isVolatile,
      };
    case 'member-pointer':
      return { ...syntax, owner: resolveName(context, syntax.owner, site), target: resolveType(context, syntax.target, site, defined) };
    case 'reference':
      return referenceTo(resolveType(context, syntax.target, site, defined), syntax.isRvalue);
    case 'array': {
      const size = syntax.size ? expressionText(context, syntax.size, site) : '';
      return { kind: 'array', size, element: resolveType(context, syntax.element, site, defined) };
    }
    case 'function':
      return resolveFunction(context, syntax, site, defined);
  }
}

export function referenceTo(target: Type, isRvalue: boolean): Type {
  return target.kind === 'reference' ? { ...target, isRvalue: isRvalue && target.isRvalue } : { kind: 'reference', isRvalue, target };
}

function resolveFunction(context: Context, syntax: FunctionTypeSyntax, site: Site, defined: Type | undefined): FunctionType {
  const { isConst, isVolatile, refQualifier, isNoexcept } = syntax;
  const parameters = resolveParameters(context, syntax.parameters, site).map(decayFunction);
  const [first] = parameters;
  if (parameters.length === 1 && first && isVoid(first.type)) parameters.pop();
  const result = resolveType(
    context,
    syntax.result,
    { scope: site.scope, position: site.position, functionParameters: parameters },
    defined,
  );
  return { kind: 'function', result, parameters, isConst, isVolatile, refQualifier, isNoexcept };
}

function decayFunction(parameter: Parameter): Parameter {
  return underlying(parameter.type).kind === 'function' ? { ...parameter, type: pointerTo(parameter.type) } : parameter;
}

export function resolveParameters(context: Context, list: readonly ParameterSyntax[], site: Site): Parameter[] {
  const parameters: Parameter[] = [];
  for (const { name, type, value, isPack } of list) {
    if (isPack) {
      packSites(type, site).forEach((each, index) => {
        parameters.push({ name: name && `${name}${index + 1}`, type: resolveType(context, type, each), value: undefined });
      });
    } else {
      parameters.push({ name, type: resolveType(context, type, site), value: value && expressionText(context, value, site) });
    }
  }
  return parameters;
}

export function resolveName(context: Context, name: QualifiedName, site: Site): Type {
  return resolveNamed(context, { kind: 'named', name, keyword: undefined, ...UNQUALIFIED }, site);
}

function resolveNamed(context: Context, { name, keyword }: NamedTypeSyntax, site: Site): Type {
  const wanted = keyword ? 'tag' : 'type';
  const qualifier = name.scope.length > 0 || name.isGlobal ? lookupQualifier(context, name, site) : undefined;
  const found = qualifier
    ? qualifier.scope && lookupMember(context, qualifier.scope, name.last.name, wanted)
    : lookupUnqualified(context, name.last.name, site, wanted);
  // In C, `struct X` is never a typedef.
  const isOtherNamespace = keyword !== undefined && found?.kind === 'alias' && !context.settings.cplusplus;
  const type = found && !isOtherNamespace ? typeOfEntity(context, found, name.last, site) : undefined;
  if (!type) return withStandardMeaning(context, unknownNamed(context, qualifier?.prefix, name.last, keyword, site), qualifier?.type);
  if (qualifier?.isSpelledByAlias && type.kind === 'named') {
    const target = canonical(type);
    return target.kind === 'builtin' ? target : unknownNamed(context, qualifier.prefix, name.last, keyword, site);
  }
  const isTag = found?.kind === 'class' || found?.kind === 'enum';
  return isTag && type.kind === 'named' && type.keyword !== keyword ? { ...type, keyword } : type;
}

function unknownNamed(
  context: Context,
  prefix: string | undefined,
  last: NameComponent,
  keyword: NamedType['keyword'],
  site: Site,
): NamedType {
  const redirection = prefix === undefined ? redirectedName(last.name, site) : undefined;
  const name = (redirection ? lookupQualifier(context, redirection.target, redirection).prefix : (prefix ?? '')) + last.name;
  const templateArguments = last.templateArguments && resolveArguments(context, last.templateArguments, site);
  const unknown = unknownType(name);
  return {
    ...unknown,
    templateArguments,
    keyword,
    meaning: keyword === 'enum' ? { kind: 'enum', declaration: undefined } : unknown.meaning,
  };
}

/** One component of a name that lookup did not find, with its template arguments resolved. */
export function componentText(context: Context, component: NameComponent, site: Site): string {
  return spellName(unknownComponent(context, '', component, site), false);
}

export function unknownComponent(context: Context, prefix: string, component: NameComponent, site: Site): NamedType {
  return unknownNamed(context, prefix, component, undefined, site);
}

/** The type that `entity` is when written as `component`, or undefined if it is no type. */
export function typeOfEntity(context: Context, entity: Entity, component: NameComponent, site: Site): Type | undefined {
  const written = component.templateArguments;
  switch (entity.kind) {
    case 'class':
      return written && entity.instance ? typeOfTemplate(context, entity.instance.template, written, site) : entity.type;
    case 'enum':
      return entity.type;
    case 'alias':
      return typeOfAlias(context, entity);
    case 'template':
      return written ? typeOfTemplate(context, entity, written, site) : unknownType(entity.scope.prefix + entity.name);
    case 'binding': {
      const [value] = entity.values;
      if (value?.kind !== 'type') return undefined;
      if (!written || value.type.kind !== 'named') return value.type;
      const template = context.templateByName.get(value.type.name);
      if (template) return typeOfTemplate(context, template, written, site);
      return { ...value.type, templateArguments: resolveArguments(context, written, site) };
    }
    default:
      return undefined;
  }
}

export function typeOfAlias(context: Context, alias: AliasEntity): Type {
  if (alias.type) return alias.type;
  if (!alias.scope.instance) shortenChain(context, alias.position);
  const name = alias.scope.prefix + alias.name;
  // A typedef that leads back to itself stays an unknown name.
  const opaque = (alias.type = unknownType(name));
  const target = context.limiter.type(alias, () => resolveType(context, alias.syntax, alias, alias.defined)) ?? opaque;
  // `typedef struct X X` adds no step: it only makes the keyword needless.
  if (target.kind === 'named' && target.name === name && !target.templateArguments) return (alias.type = { ...target, keyword: undefined });
  const isSpellable = alias.access === 'public' && isNameable(alias.scope);
  const meaning = { kind: 'alias', target } as const;
  if (!context.limiter.admits(alias, meaning, target)) return opaque;
  return (alias.type = isSpellable ? { ...opaque, meaning } : target);
}

export function typeOfDeclarator(context: Context, entity: DeclaratorEntity): Type {
  if (entity.type) return entity.type;
  const { syntax, specifiers } = entity;
  entity.type = unknownType('auto');
  const type = resolveType(context, syntax.type, entity, entity.defined ?? deduceAuto(context, entity));
  return (entity.type = specifiers.isConstexpr ? qualified(type, CONST) : type);
}

export function functionTypeOf(context: Context, entity: DeclaratorEntity): FunctionType | undefined {
  const type = underlying(typeOfDeclarator(context, entity));
  return type.kind === 'function' ? type : undefined;
}
