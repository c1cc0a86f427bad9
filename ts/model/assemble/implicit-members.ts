import type { ParameterSyntax, SignatureSyntax } from '../../parse/syntax.js';
import type { Access, FunctionDeclaration } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity } from '../entities.js';
import type { Subject, Verdict } from '../rules/rules.js';
import { builtin, qualified, UNQUALIFIED } from '../type-operations.js';
import type { Parameter } from '../types.js';
import type { Builder } from './builder.js';
import { substituteInFeatures } from './code-text.js';
import { describe, describeClass } from './descriptions.js';
import { specialMemberName } from './functions.js';
import { copyKind, specialMembersOf } from './special-members.js';
import { isSureToConstruct } from './unrequested.js';

type Role = 'constructor' | 'destructor';

/** The constructors that the language supplies, unless the class or an %extend declares their like. */
export function implicitConstructors(builder: Builder, entity: ClassEntity, declared: readonly DeclaratorEntity[]): FunctionDeclaration[] {
  const { context } = builder;
  const { features } = entity.declaration;
  const constructors = declared.filter((member) => member.syntax.role === 'constructor');
  const special = context.settings.cplusplus ? specialMembersOf(builder, entity) : undefined;
  const hasTemplate = entity.members.slots.get(entity.name)?.templates !== undefined;
  const made: (FunctionDeclaration | undefined)[] = [];
  if (features.has('nodefault')) return [];
  if (constructors.length === 0 && !hasTemplate && !features.has('nodefaultctor') && special?.defaultConstructor !== 'private') {
    const member = implicitMember(builder, entity, 'constructor', undefined);
    made.push(member && special && !isSureToConstruct(builder, entity) ? { ...member, mayBeDeleted: true } : member);
  }
  const hasCopy = (): boolean => constructors.some((member) => copyKind(context, entity, member) !== undefined);
  if (features.has('copyctor') && special?.copyConstructor === 'public' && !hasCopy()) {
    made.push(implicitMember(builder, entity, 'constructor', { isConst: special.copiesConst }));
  }
  return made.filter((member) => member !== undefined);
}

export function implicitDestructor(
  builder: Builder,
  entity: ClassEntity,
  declared: readonly DeclaratorEntity[],
): FunctionDeclaration | undefined {
  const { features } = entity.declaration;
  if (features.has('nodefault') || features.has('nodefaultdtor') || declared.some((member) => member.syntax.role === 'destructor'))
    return undefined;
  if (builder.context.settings.cplusplus && specialMembersOf(builder, entity).destructor !== 'public') return undefined;
  return implicitMember(builder, entity, 'destructor', undefined);
}

function copySignature(entity: ClassEntity, copied: { readonly isConst: boolean } | undefined): SignatureSyntax {
  const name = { isGlobal: false, scope: [], last: { name: entity.name, templateArguments: undefined, conversion: undefined } };
  const target = { kind: 'named', name, keyword: undefined, isConst: copied?.isConst ?? false, isVolatile: false } as const;
  const { location } = entity.declaration;
  const other: ParameterSyntax = {
    location,
    name: 'other',
    type: { kind: 'reference', isRvalue: false, target },
    value: undefined,
    isPack: false,
  };
  return { parameters: copied ? [other] : [], refQualifier: '', isNoexcept: false, throws: undefined, ...UNQUALIFIED };
}

/** SWIG adds implicit members last, so rules that follow the class reach them; but a later `%ignore ""` is meant for later headers. */
function judgeImplicit({ rules }: Builder, entity: ClassEntity, subject: Subject): Verdict {
  const atEnd = rules.judge(subject);
  if (!atEnd.isIgnored || atEnd.rule?.reach === 'specific') return atEnd;
  return rules.judge({ ...subject, time: entity.instance?.request?.time ?? entity.definition?.time ?? 0 });
}

function implicitMember(
  builder: Builder,
  entity: ClassEntity,
  role: Role,
  copied: { readonly isConst: boolean } | undefined,
): FunctionDeclaration | undefined {
  const name = role === 'constructor' ? entity.name : `~${entity.name}`;
  const syntax = copySignature(entity, copied);
  const subject: Subject = {
    name,
    scope: entity.members,
    time: builder.rules.endTime,
    signature: { syntax, count: syntax.parameters.length },
    describe: () => describe({ nodeType: role, name, ismember: '1', access: 'public' }, () => describeClass(entity)),
  };
  const verdict = judgeImplicit(builder, entity, subject);
  const perlName = specialMemberName(subject, verdict);
  if (perlName === undefined) return undefined;
  const target = qualified(entity.type, { isConst: copied?.isConst ?? false, isVolatile: false });
  const parameters: Parameter[] = copied ? [{ name: 'other', type: { kind: 'reference', isRvalue: false, target } }] : [];
  return { ...blankMember(entity, role, parameters, 'public'), perlName, features: substituteInFeatures(verdict.features, entity.members) };
}

export function blankMember(
  { name: className, declaration, members }: ClassEntity,
  role: Role,
  parameters: readonly Parameter[],
  access: Access,
): FunctionDeclaration {
  const name = role === 'constructor' ? className : `~${className}`;
  return {
    kind: 'function',
    location: declaration.location,
    name,
    qualifiedName: members.prefix + name,
    perlName: declaration.perlName,
    features: new Map(),
    documentation: '',
    role,
    result: builtin('void'),
    parameters,
    requiredCount: parameters.length,
    isConst: false,
    isVolatile: false,
    refQualifier: '',
    virtuality: 'none',
    isNoexcept: false,
    throws: undefined,
    catches: undefined,
    access,
    extension: undefined,
    throughArrow: false,
    linkage: 'inline',
  };
}
