import type { ClassDeclaration, Director, DirectorMethod, FunctionDeclaration } from '../../model/declarations.js';
import { isVoid, underlying } from '../../model/type-operations.js';
import { spell, spellName } from '../../model/type-spelling.js';
import type { Parameter } from '../../model/types.js';
import { cString } from '../../typemaps/c-text.js';
import { featureValue, warningFilter, type PerlPackage, type PlanContext } from '../context.js';
import { callerSteps, planUpcall, upcallTypemaps, type Upcall } from './upcall.js';

export function directorName({ perlName }: ClassDeclaration): string {
  return `SwigDirector_${perlName}`;
}

/** The C++ subclass whose virtual methods look for an override in Perl. */
export function directorClass(declaration: ClassDeclaration, director: Director, owner: PerlPackage, context: PlanContext): string {
  const name = directorName(declaration);
  const methods = director.methods.filter(({ method, isIgnored }) => !isIgnored || method.virtuality === 'pure');
  const overrides = methods.flatMap((method) => override(method, owner, context));
  return [
    `class ${name} : public ${spellName(declaration.type)}, public Swig::Director {`,
    `  typedef ${spellName(declaration.type)} nacre_base;`,
    ' public:',
    `  template <class... Arguments> explicit ${name}(nacre::AsDirector, Arguments &&...arguments) : nacre_base(std::forward<Arguments>(arguments)...) {}`,
    `  ~${name}() noexcept { nacre_finalize(); }`,
    ...overrides,
    '};\n',
  ].join('\n');
}

function namedParameters({ parameters }: FunctionDeclaration): Parameter[] {
  return parameters.map(({ type }, index) => ({ name: `nacre_${index}`, type }));
}

function headOf(method: FunctionDeclaration): string {
  const { name, isConst, isVolatile, refQualifier, result } = method;
  const list = namedParameters(method).map((parameter) =>
    parameter.type.kind === 'varargs' ? '...' : `${spell(parameter.type, parameter.name)} NACRE_UNUSED`,
  );
  const qualifiers = [isConst && 'const', isVolatile && 'volatile', refQualifier, exceptionSpecification(method)].filter(Boolean);
  const declarator = [`${name}(${list.join(', ')})`, ...qualifiers].join(' ');
  const isConversion = /^operator\s+(?!new\b|delete\b)[A-Za-z_:]/.test(name);
  return isConversion ? declarator : spell(result, declarator);
}

function cannotThrow({ isNoexcept, throws }: FunctionDeclaration): boolean {
  return isNoexcept || throws?.length === 0;
}

function exceptionSpecification(method: FunctionDeclaration): string {
  if (cannotThrow(method)) return 'noexcept';
  return method.throws ? `NACRE_THROWS(${method.throws.map((type) => spell(type)).join(', ')})` : '';
}

/** What happens when Perl has no such method. */
function fallback({ method, declaredIn }: DirectorMethod, returning: string): string {
  if (method.virtuality !== 'pure') {
    const passed = namedParameters(method)
      .filter(({ type }) => type.kind !== 'varargs')
      .map(({ name }) => `static_cast<decltype(${name}) &&>(${name})`);
    const object = method.refQualifier === '&&' ? 'std::move(*this).' : '';
    return `return ${object}${spellName(declaredIn)}::${method.name}(${passed.join(', ')});`;
  }
  const name = cString(method.qualifiedName);
  return cannotThrow(method)
    ? `{ nacre_defer_pure_call(${name}); ${returning} }`
    : `{ if (!nacre_is_stranger()) Swig::DirectorPureVirtualException::raise(${name}); ${returning} }`;
}

function errorHandling(method: FunctionDeclaration, owner: PerlPackage, context: PlanContext): string {
  const handler =
    featureValue(method.features, 'director:except') ?? (owner.declaration && featureValue(owner.declaration.features, 'director:except'));
  if (cannotThrow(method)) return 'if (nacre_error) nacre_defer(nacre_error);';
  if (handler === undefined) return 'if (nacre_error) Swig::DirectorMethodException::raise(nacre_error);';
  context.noteUserCode(handler);
  const variables = { error: 'nacre_error', symname: method.perlName };
  return context.expandAtFileScope(handler, variables, method.location);
}

function override(entry: DirectorMethod, owner: PerlPackage, context: PlanContext): string[] {
  const { method, isIgnored } = entry;
  const { parameters, result, location, features, perlName } = method;
  const filter = warningFilter(features, owner);
  const upcall: Upcall = {
    name: perlName,
    declared: method,
    parameters,
    result,
    location,
    filter,
    utf8: features.has('utf8') ? 'NACRE_UTF8' : '0',
    isMethod: true,
  };
  const typemaps = isIgnored ? undefined : upcallTypemaps(upcall, context);
  if (!typemaps && !isIgnored) {
    const code = isVoid(result) || underlying(result).kind === 'builtin' ? 469 : 471;
    context.diagnostics.warning(
      code,
      location,
      `Perl cannot override ${method.qualifiedName}: its types need directorin or directorout typemaps.`,
      { filter },
    );
  }
  if (!typemaps && method.virtuality !== 'pure') return [];
  const { before, returning } = callerSteps(namedParameters(method), result, true);
  const statements = typemaps
    ? [
        'nacre_upcall nacre_found;',
        `if (!nacre_find(${cString(perlName)}, nacre_found)) ${fallback(entry, returning)}`,
        `SV *nacre_error = nacre_call_perl(nacre_found, ${planUpcall(upcall, typemaps, context)}, nacre_values);`,
        errorHandling(method, owner, context),
        returning,
      ]
    : [fallback(entry, returning)];
  return [`  ${headOf(method)} {`, ...[...before, ...statements].map((statement) => `    ${statement}`), '  }'];
}
