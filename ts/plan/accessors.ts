import type { ClassDeclaration, Features, VariableDeclaration } from '../model/declarations.js';
import { CONST, builtin, classOf, isConstObject, pointerTo, qualified, underlying, unqualified } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import { attributeOf, isFromLibrary, type Typemap } from '../typemaps/typemap.js';
import { NOT_NULL, type Action, type Argument, type Callable } from './callable.js';
import { crossesAsData } from './containers/members.js';
import { featureValue, warningFilter, type PerlPackage, type PlanContext } from './context.js';
import type { FunctionScope } from './function-scope.js';
import { selfParameter } from './functions.js';

/** How a member crosses: as itself, or, for an object, by its address or as a const reference. */
type Passing = 'value' | 'address' | 'reference';

export function isNatural(variable: VariableDeclaration, context: PlanContext): boolean {
  const ownClass = classOf(variable.type);
  const setting = featureValue(variable.features, 'naturalvar') ?? (ownClass && featureValue(ownClass.features, 'naturalvar'));
  return setting === undefined ? context.model.options.has('naturalvar') : setting !== 'unnatural';
}

function passingOf(member: VariableDeclaration, context: PlanContext): Passing {
  const actual = underlying(member.type);
  if (actual.kind !== 'named' || actual.meaning.kind === 'enum' || member.isBitField) return 'value';
  if (crossesAsData(member, context)) return 'reference';
  if (actual.meaning.kind === 'class') return isNatural(member, context) && context.settings.cplusplus ? 'reference' : 'address';
  const isDefault = (type: Type, attribute: string): boolean => {
    const typemap = context.matcher([{ name: member.name, type }], member.location).at('out')?.typemap;
    return typemap !== undefined && attributeOf(typemap, attribute) !== undefined;
  };
  const isClass = actual.meaning.kind === 'unknown' && actual.meaning.isClass === true;
  if (isClass && context.settings.cplusplus && isNatural(member, context)) return 'reference';
  if (isClass && !isDefault(crossingType(member.type, 'reference'), 'borrows')) return 'reference';
  return isDefault(member.type, 'copies') && (isClass || !member.extension) ? 'address' : 'value';
}

function crossingType(type: Type, passing: Passing): Type {
  if (passing === 'address') return pointerTo(type);
  return passing === 'reference' ? { kind: 'reference', isRvalue: false, target: qualified(type, CONST) } : type;
}

export function isAssignable(variable: VariableDeclaration): boolean {
  let actual = underlying(variable.type);
  if (actual.kind === 'reference') actual = underlying(actual.target);
  while (actual.kind === 'array') actual = underlying(actual.element);
  return (
    !variable.features.has('immutable') && !isConstObject(actual) && actual.kind !== 'function' && classOf(actual)?.isAssignable !== false
  );
}

/** %exception reaches a variable only through %allowexception or %exceptionvar. */
export function variableFeatures({ features }: VariableDeclaration): Features {
  const handler = features.get('exceptvar') ?? (features.has('allowexcept') ? features.get('except') : undefined);
  if (handler === features.get('except')) return features;
  const others = [...features].filter(([name]) => name !== 'except');
  return new Map(handler ? [...others, ['except', handler]] : others);
}

/** The getter, and the setter if the member can have one. */
export function accessorsOf(
  member: VariableDeclaration,
  owner: PerlPackage,
  ownerClass: ClassDeclaration,
  context: PlanContext,
): Callable[] {
  const { name, qualifiedName, location, documentation, type } = member;
  const passing = passingOf(member, context);
  const filter = warningFilter(member.features, owner);
  const self = selfParameter(ownerClass);
  const shared = {
    owner,
    name,
    qualifiedName,
    location,
    documentation,
    filter,
    features: variableFeatures(member),
    declaration: undefined,
    assignsDefaults: false,
  };
  const { kind } = underlying(type);
  const memberOut = context.matcher([member], location).at('memberout')?.typemap;
  const getter: Callable = {
    ...shared,
    kind: 'getter',
    lowLevelName: `${owner.prefix}${member.perlName}_get`,
    parameters: [self],
    requiredCount: 1,
    result: crossingType(type, passing),
    returnsMember: !member.extension && (passing !== 'value' || kind === 'array'),
    pointerFlags: [NOT_NULL],
    action: ([object], scope) => reading(member, passing, object, memberOut, scope),
  };
  if (!isAssignable(member)) return [getter];
  const memberIn = member.extension ? undefined : context.matcher([member], location).at('memberin')?.typemap;
  if (memberIn ? attributeOf(memberIn, 'unsupported') !== undefined : kind === 'array' && !member.extension) {
    context.diagnostics.warning(462, location, `Unable to set variable of type ${spell(type)}.`, {
      filter,
      hint: 'give it a memberin typemap, or %immutable',
    });
    return [getter];
  }
  const setting = passing === 'address' && takesValue(member, memberIn, context) ? 'value' : passing;
  const setter: Callable = {
    ...shared,
    kind: 'setter',
    lowLevelName: `${owner.prefix}${member.perlName}_set`,
    parameters: [self, { name, type: crossingType(unqualified(type), setting) }],
    requiredCount: 2,
    result: builtin('void'),
    returnsMember: false,
    pointerFlags: [NOT_NULL, passing === 'address' || kind === 'array' ? NOT_NULL : kind === 'pointer' ? 'SWIG_POINTER_DISOWN' : '0'],
    action: ([object, value], scope) => (object && value ? writing(member, setting, object, value, memberIn, scope) : { statement: '' }),
  };
  return [getter, setter];
}

/** Whether a member that is read by address is still set by value, because a typemap was written for that. */
function takesValue(member: VariableDeclaration, memberIn: Typemap | undefined, context: PlanContext): boolean {
  const typemap = context.matcher([member], member.location).at('in')?.typemap;
  const actual = underlying(member.type);
  const isUndeclared = actual.kind === 'named' && actual.meaning.kind === 'unknown' && !actual.meaning.isClass;
  return (
    typemap !== undefined &&
    (attributeOf(typemap, 'assigns') !== undefined || (isUndeclared && (memberIn !== undefined || !isFromLibrary(typemap))))
  );
}

function placeOf(member: VariableDeclaration, object: Argument | undefined): string {
  if (member.access === 'public') return `${member.throughArrow ? `(*${object?.variable})` : object?.variable}->${member.name}`;
  // A protected member is named through a subclass. Only where no member pointer can exist is the object cast to it.
  if (!member.isBitField && underlying(member.type).kind !== 'reference') return `(${object?.variable}->*&${member.qualifiedName})`;
  return `((${member.qualifiedName.slice(0, -`::${member.name}`.length)} *)${object?.variable})->${member.name}`;
}

function reading(
  member: VariableDeclaration,
  passing: Passing,
  object: Argument | undefined,
  memberOut: Typemap | undefined,
  scope: FunctionScope,
): Action {
  if (member.extension) return { expression: `${member.extension.cName}_get(${object?.variable})` };
  const place = placeOf(member, object);
  if (memberOut)
    return { statement: scope.expand(memberOut, { operands: [{ parameter: member, variable: place }], variables: { result: 'result' } }) };
  return { expression: passing === 'address' ? `NACRE_ADDRESS(${place})` : place };
}

function writing(
  member: VariableDeclaration,
  passing: Passing,
  object: Argument,
  value: Argument,
  memberIn: Typemap | undefined,
  scope: FunctionScope,
): Action {
  if (member.extension) return { expression: `${member.extension.cName}_set(${object.variable}, ${value.passed})` };
  const place = placeOf(member, object);
  if (memberIn) {
    const variables = { input: value.variable, self: `${object.variable}->` };
    return { statement: scope.expand(memberIn, { operands: [{ parameter: member, variable: place }], variables }) };
  }
  const actual = underlying(member.type);
  if (passing !== 'value' || actual.kind === 'reference') return { statement: `NACRE_ASSIGN(${place}, *${value.variable});` };
  const isUnnamedEnum = actual.kind === 'named' && actual.meaning.kind === 'enum' && actual.meaning.declaration?.isNameable === false;
  if (member.isBitField && !isUnnamedEnum)
    return { statement: `NACRE_ASSIGN_BITS(${place}, ${spell(unqualified(member.type))}, ${value.passed});` };
  const cast = isUnnamedEnum && scope.context.settings.cplusplus ? `(decltype(${place}))` : '';
  return { statement: `${place} = ${cast}${value.passed};` };
}
