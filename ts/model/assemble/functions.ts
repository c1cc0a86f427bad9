import type { Feature, FunctionDeclaration } from '../declarations.js';
import type { DeclaratorEntity } from '../entities.js';
import { classEntityOf, lookupMember } from '../resolve/lookup.js';
import { readParameters } from '../resolve/parse-text.js';
import { functionTypeOf, resolveType } from '../resolve/types.js';
import { findNamed } from '../resolve/visibility.js';
import { codeText } from '../rules/features.js';
import { binaryOperatorName, LOGICAL_OPERATORS } from '../rules/perl-names.js';
import type { Subject, Verdict } from '../rules/rules.js';
import { canonical } from '../type-operations.js';
import { spell } from '../type-spelling.js';
import type { FunctionType, Parameter, Type } from '../types.js';
import type { Builder } from './builder.js';
import { substituteInFeatures, substituteParameters } from './code-text.js';
import { extensionName, isSpellable, type Placement, subjectOf } from './declarators.js';
import { inheritedContracts, isVirtual } from './overriding.js';

/** A run of default-argument forms that the rules treat alike. */
export interface Form {
  readonly subject: Subject;
  readonly verdict: Verdict;
  /** How many parameters its longest form leaves out. */
  readonly omitted: number;
  requiredCount: number;
}

const COUNTED_VARARGS = /^\s*(-?\d+)\s*,(.*)$/s;
const MOST_VARARGS = 1000;

function requiredCountOf(parameters: readonly Parameter[]): number {
  const index = parameters.findIndex(({ value, type }) => value !== undefined || type.kind === 'varargs');
  return index < 0 ? parameters.length : index;
}

/** Longest first. */
export function formsOf(builder: Builder, entity: DeclaratorEntity, type: FunctionType, placement: Placement): [Form, ...Form[]] {
  const { rules, context } = builder;
  const total = type.parameters.length;
  const fewest = requiredCountOf(type.parameters);
  const subject = subjectOf(builder, entity, placement, undefined);
  let last: Form = { subject, verdict: rules.judge(subject), omitted: 0, requiredCount: fewest };
  const forms: [Form, ...Form[]] = [last];
  const isSplittable = fewest < total && context.settings.cplusplus && type.parameters.at(-1)?.type.kind !== 'varargs';
  if (!isSplittable || last.verdict.features.has('compactdefaultargs') || !rules.hasSignatures(subject.instance?.name ?? subject.name))
    return forms;
  for (let omitted = 1; total - omitted >= fewest; omitted++) {
    const shorter = subjectOf(builder, entity, placement, (subject.signature?.count ?? total) - omitted);
    const verdict = rules.judge(shorter);
    if (isAlike(verdict, last.verdict)) continue;
    last.requiredCount = total - omitted + 1;
    forms.push((last = { subject: shorter, verdict, omitted, requiredCount: fewest }));
  }
  return forms;
}

function isAlike(a: Verdict, b: Verdict): boolean {
  if (a.isIgnored !== b.isIgnored || a.newName !== b.newName || a.features.size !== b.features.size) return false;
  return [...a.features].every(([name, feature]) => b.features.get(name) === feature);
}

/** None if the function is ignored or cannot be wrapped. */
export function buildFunction(builder: Builder, entity: DeclaratorEntity, placement: Placement): FunctionDeclaration[] {
  const type = functionTypeOf(builder.context, entity);
  if (!type || entity.syntax.ending === 'deleted') return [];
  const declarations: FunctionDeclaration[] = [];
  for (const form of formsOf(builder, entity, type, placement)) {
    const perlName = functionName(builder, entity, type, form);
    if (perlName === undefined || !isSpellable(builder, entity, type, form.verdict.features)) continue;
    if (entity.specifiers.isConsteval && type.parameters.length > form.omitted) {
      builder.warn(
        465,
        entity.syntax.location,
        `Unable to wrap '${entity.name}', because a consteval function takes only constants (ignored).`,
        form.verdict.features,
      );
      continue;
    }
    const declaration = declareFunction(builder, entity, type, placement, form, perlName);
    declarations.push(declaration);
    // An instance of a member operator template serves as the operator too.
    const asOperator = entity.instance && placement.scope.owner && builder.rules.judge({ ...form.subject, instance: undefined });
    if (asOperator && asOperator.rule?.isBuiltIn && asOperator.newName) declarations.push({ ...declaration, perlName: asOperator.newName });
  }
  return declarations;
}

function functionName(builder: Builder, entity: DeclaratorEntity, type: FunctionType, { subject, verdict }: Form): string | undefined {
  const { role, location } = entity.syntax;
  const requested = entity.instance?.perlName;
  if (role === 'constructor' || role === 'destructor')
    return specialMemberName(
      subject,
      verdict,
      isForEveryInstance(entity) || subject.scope.owner !== entity.scope.owner ? undefined : requested,
    );
  if (type.refQualifier === '&&' && !verdict.isIgnored && !verdict.disabled.has('ignore') && verdict.rule?.reach !== 'specific') {
    builder.warn(405, location, `Method with rvalue ref-qualifier ${entity.name}() && ignored.`, verdict.features);
    return undefined;
  }
  if (requested === '' && verdict.newName === undefined && !verdict.isIgnored) {
    const message = `%template() contains no name. Template method ignored: ${entity.name}${entity.instance?.suffix ?? ''}`;
    builder.warn(519, entity.instance?.request.syntax.location ?? location, message, verdict.features);
    return undefined;
  }
  const bitwise = verdict.rule?.isBuiltIn && !verdict.features.has('ignore') ? LOGICAL_OPERATORS.get(entity.name) : undefined;
  const members = subject.scope.owner?.members;
  if (bitwise && members && !lookupMember(builder.context, members, bitwise, 'any')) return binaryOperatorName(bitwise);
  return builder.perlName(subject, verdict, requested ?? entity.name, location);
}

/** Whether a constructor's %template stands in a class template, so that a name of its own would clash between instances. */
function isForEveryInstance({ instance, scope }: DeclaratorEntity): boolean {
  return scope.owner?.instance !== undefined && instance?.request.scope.owner === scope.owner && !instance.request.isForOneInstance;
}

/** A rule that renames the class matches its constructors too; only one that singles a constructor out gives it a name of its own. */
export function specialMemberName({ name, scope }: Subject, { isIgnored, newName, rule }: Verdict, requested?: string): string | undefined {
  if (isIgnored) return undefined;
  const own = rule?.reach === 'specific' && newName !== name ? (newName ?? requested) : requested;
  return own && !name.startsWith('~') ? own : scope.owner?.declaration.perlName;
}

export function declareFunction(
  builder: Builder,
  entity: DeclaratorEntity,
  type: FunctionType,
  { scope, access }: Placement,
  { verdict, omitted, requiredCount }: Form,
  perlName: string,
): FunctionDeclaration {
  const { context } = builder;
  const { syntax, specifiers } = entity;
  const features = substituteInFeatures(verdict.features, entity.scope);
  const role = roleOf(entity, scope.owner !== undefined);
  const name = sourceNameOf(entity, type, scope.owner?.name ?? '');
  const written = omitted > 0 ? type.parameters.slice(0, -omitted) : type.parameters;
  const parameters = withVarargs(builder, entity, written, features.get('varargs'));
  const allParameters = omitted > 0 ? type.parameters : parameters;
  const throws = syntax.type.kind === 'function' ? syntax.type.throws : undefined;
  const body = syntax.body && substituteParameters(codeText(syntax.body), entity.scope);
  const virtuality = syntax.ending === 'pure' ? 'pure' : role !== 'free' && isVirtual(builder, entity) ? 'virtual' : 'none';
  return {
    kind: 'function',
    location: syntax.location,
    name,
    qualifiedName: scope.prefix + name,
    perlName,
    features,
    documentation: syntax.documentation,
    role,
    result: type.result,
    parameters,
    requiredCount: parameters === written ? requiredCount : requiredCountOf(parameters),
    isConst: type.isConst,
    isVolatile: type.isVolatile,
    refQualifier: type.refQualifier,
    virtuality,
    isNoexcept: type.isNoexcept,
    throws: throws?.map((each) => resolveType(context, each, entity)),
    catches: caughtTypes(builder, entity, features.get('catches')),
    access,
    extension: entity.isExtension && !specifiers.isFriend ? { body, cName: extensionName(entity), allParameters } : undefined,
    throughArrow: false,
    linkage: linkageOf(builder, entity, type),
    inheritedContracts: virtuality === 'none' ? undefined : inheritedContracts(builder, entity),
  };
}

function roleOf({ syntax, specifiers }: DeclaratorEntity, isMember: boolean): FunctionDeclaration['role'] {
  if (!isMember) return 'free';
  if (syntax.role === 'constructor' || syntax.role === 'destructor') return syntax.role;
  return specifiers.isStatic ? 'static' : 'method';
}

function sourceNameOf({ name, syntax, instance }: DeclaratorEntity, type: FunctionType, className: string): string {
  if (syntax.role === 'constructor') return className;
  if (syntax.role === 'destructor') return `~${className}`;
  if (syntax.role === 'conversion') return `operator ${spell(type.result)}`;
  return instance ? name + (name.endsWith('<') ? ' ' : '') + instance.suffix : name;
}

function linkageOf({ context }: Builder, entity: DeclaratorEntity, type: FunctionType): FunctionDeclaration['linkage'] {
  const { specifiers, syntax, scope } = entity;
  if (specifiers.isFriend && !entity.instance) {
    const isFoundByArguments = type.parameters.some((parameter) =>
      findNamed(canonical(parameter.type), (named) => classEntityOf(context, named) === scope.owner || named.name.startsWith(scope.prefix)),
    );
    if (isFoundByArguments) return 'hidden-friend';
  }
  const isDefinedHere = syntax.ending === 'body' || syntax.ending === 'defaulted' || specifiers.isInline || specifiers.isConstexpr;
  if (isDefinedHere || entity.instance || scope.instance || (specifiers.isStatic && !scope.owner)) return 'inline';
  return entity.hasCLinkage || !context.settings.cplusplus ? 'c' : 'external';
}

function readFeature(
  builder: Builder,
  entity: DeclaratorEntity,
  text: string,
  feature: Feature,
  directive: string,
): Parameter[] | undefined {
  const location = feature.location ?? entity.syntax.location;
  const parameters = readParameters(builder.context, text, location, entity);
  if (!parameters) builder.context.diagnostics.error(location, `'${text}' is not a valid list for ${directive}.`);
  return parameters;
}

function withVarargs(
  builder: Builder,
  entity: DeclaratorEntity,
  parameters: readonly Parameter[],
  feature: Feature | undefined,
): readonly Parameter[] {
  if (!feature || parameters.at(-1)?.type.kind !== 'varargs') return parameters;
  const [, count, list = feature.value] = COUNTED_VARARGS.exec(feature.value) ?? [];
  const given = readFeature(builder, entity, list, feature, '%varargs');
  const [first] = given ?? [];
  if (!given || count === undefined || !first) return given ? [...parameters.slice(0, -1), ...given] : parameters;
  if (Number(count) < 1) builder.context.diagnostics.error(feature.location, 'Argument count in %varargs must be positive.');
  const length = Math.min(Number(count), MOST_VARARGS);
  return [
    ...parameters.slice(0, -1),
    ...Array.from({ length }, (_, index) => ({ ...first, name: first.name && `${first.name}${index + 1}` })),
  ];
}

function caughtTypes(builder: Builder, entity: DeclaratorEntity, feature: Feature | undefined): Type[] | undefined {
  if (!feature) return undefined;
  const text = feature.value.trim();
  return readFeature(builder, entity, text.startsWith('(') ? text.slice(1, -1) : text, feature, '%catches')?.map(({ type }) => type);
}
