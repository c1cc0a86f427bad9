import type { ClassDeclaration, FunctionDeclaration } from '../model/declarations.js';
import { CONST, classOf, isVoid, pointerTo, qualified } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter } from '../model/types.js';
import { DESTROYS, NOT_NULL, type Action, type Argument, type Callable } from './callable.js';
import { featureValue, warningFilter, type PerlPackage, type PlanContext } from './context.js';
import { defineExtension } from './extensions.js';
import { isHiddenByLocals } from './names.js';

const KINDS = { free: 'function', static: 'function', method: 'method', constructor: 'constructor', destructor: 'destructor' } as const;

const NO_FLAGS: readonly string[] = [];
const USES_SELF = [NOT_NULL];
const DESTROYS_FIRST = [DESTROYS];
const DESTROYS_SELF = [`${DESTROYS} | ${NOT_NULL}`];
const selfParameters = new WeakMap<ClassDeclaration, Record<'plain' | 'constant', Parameter>>();

export function selfParameter(owner: ClassDeclaration, isConst = false): Parameter {
  let both = selfParameters.get(owner);
  if (!both) {
    both = {
      plain: { name: 'self', type: pointerTo(owner.type) },
      constant: { name: 'self', type: pointerTo(qualified(owner.type, CONST)) },
    };
    selfParameters.set(owner, both);
  }
  return isConst ? both.constant : both.plain;
}

function lowLevelNameOf({ role, perlName }: FunctionDeclaration, owner: PerlPackage): string {
  if (role === 'constructor') return `new_${perlName}`;
  return role === 'destructor' ? `delete_${owner.declaration?.perlName ?? perlName}` : owner.prefix + perlName;
}

export function callableOf(declaration: FunctionDeclaration, owner: PerlPackage, context: PlanContext): Callable {
  const { role, features, location, name, qualifiedName, documentation } = declaration;
  const ownerClass = owner.declaration;
  const self = ownerClass && (role === 'method' || role === 'destructor') && selfParameter(ownerClass, declaration.isConst);
  const parameters = self ? [self, ...declaration.parameters] : declaration.parameters;
  const lowLevelName = lowLevelNameOf(declaration, owner);
  const destroysFirst = role === 'destructor' || features.has('del');
  const pointerFlags = role === 'method' ? (destroysFirst ? DESTROYS_SELF : USES_SELF) : destroysFirst ? DESTROYS_FIRST : NO_FLAGS;
  return {
    kind: KINDS[role],
    owner,
    lowLevelName,
    name,
    qualifiedName,
    location,
    features,
    filter: warningFilter(features, owner),
    documentation,
    declaration,
    parameters,
    requiredCount: (self ? 1 : 0) + declaration.requiredCount,
    assignsDefaults:
      !context.settings.cplusplus || declaration.linkage === 'c' || features.has('compactdefaultargs') || features.has('varargs'),
    result: role === 'constructor' && ownerClass ? pointerTo(ownerClass.type) : declaration.result,
    returnsMember: false,
    pointerFlags,
    action: actionOf(
      declaration,
      ownerClass,
      declaration.extension && defineExtension(declaration, parameters, lowLevelName, owner, context),
      context,
    ),
  };
}

export function argumentList(passed: readonly Argument[]): string {
  return passed.map((argument) => argument.passed).join(', ');
}

function actionOf(
  declaration: FunctionDeclaration,
  owner: ClassDeclaration | undefined,
  extension: string | undefined,
  context: PlanContext,
): Callable['action'] {
  const { role, name, refQualifier, throughArrow } = declaration;
  if (owner && role === 'destructor')
    return ([self]): Action => ({ statement: destruction(owner, self?.variable ?? '', extension, context) });
  if (extension !== undefined) return (passed) => ({ expression: `${extension}(${argumentList(passed)})` });
  if (owner && role === 'constructor') {
    const type = spell(owner.type);
    if (declaration.mayBeDeleted && context.settings.cplusplus)
      return (passed) => ({ expression: `nacre::construct< ${type} >(${['0', ...passed.map((each) => each.passed)].join(', ')})` });
    return (passed) => ({ expression: context.settings.cplusplus ? `new ${type}(${argumentList(passed)})` : `calloc(1, sizeof(${type}))` });
  }
  if (role !== 'method') {
    const callee = calleeOf(declaration, context);
    return (passed) => ({ expression: `${callee}(${argumentList(passed)})` });
  }
  return ([self, ...passed]) => {
    const pointer = `(${throughArrow ? `*${self?.variable}` : self?.passed})`;
    return { expression: `${refQualifier === '&&' ? `std::move(*${pointer}).` : `${pointer}->`}${name}(${argumentList(passed)})` };
  };
}

/** A function called `items` or `result` needs a way round the wrapper's local of that name. */
export function calleeOf(declaration: FunctionDeclaration, context: PlanContext): string {
  const name = declaration.linkage === 'hidden-friend' ? declaration.name : declaration.qualifiedName;
  if (!isHiddenByLocals(name)) return name;
  if (context.settings.cplusplus) return `::${name}`;
  const parameters = declaration.parameters.map(({ type }, index) => ({
    name: `nacre_${index}`,
    type: type.kind === 'varargs' ? pointerTo(declaration.result) : type,
  }));
  const forwarder = context.uniqueSymbol(`nacre_call_${name}`);
  const head = spell(declaration.result, `${forwarder}(${parameters.map((each) => spell(each.type, each.name)).join(', ') || 'void'})`);
  const call = `${name}(${parameters.map((each) => each.name).join(', ')})`;
  context.wrappers.push({ kind: 'user-code', code: `static ${head} { ${isVoid(declaration.result) ? '' : 'return '}${call}; }` });
  return forwarder;
}

/** A feature of the class or of its nearest base that has it. */
export function inheritedFeature(
  declaration: ClassDeclaration | undefined,
  name: string,
  seen = new Set<ClassDeclaration>(),
): string | undefined {
  if (!declaration || seen.has(declaration)) return undefined;
  seen.add(declaration);
  if (declaration.features.has(`no${name}`)) return undefined;
  let value = featureValue(declaration.features, name);
  for (const base of declaration.bases) value ??= inheritedFeature(classOf(base.type), name, seen);
  return value;
}

/** The statement that ends an object: its %extend destructor, its "unref" code, or the language's own way. */
export function destruction(owner: ClassDeclaration, pointer: string, extension: string | undefined, context: PlanContext): string {
  if (extension !== undefined) return `if (${pointer}) ${extension}(${pointer});`;
  const unref = inheritedFeature(owner, 'unref');
  if (unref !== undefined) return `if (${pointer}) { ${unref.replaceAll('$this', pointer)} }`;
  return context.settings.cplusplus ? `delete ${pointer};` : `free((void *)${pointer});`;
}
