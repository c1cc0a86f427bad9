import type { ClassDeclaration, ConstantDeclaration, FunctionDeclaration, Item, VariableDeclaration } from '../../model/declarations.js';
import { classOf, isVoid, pointerTo, unknownType } from '../../model/type-operations.js';
import { spell, spellName } from '../../model/type-spelling.js';
import { cString } from '../../typemaps/c-text.js';
import type { Callable } from '../callable.js';
import type { PerlPackage, PlanContext } from '../context.js';
import { argumentList } from '../functions.js';
import { directorClass, directorName } from './director-class.js';

/** Fits wrappers to the classes that Perl can subclass. */
export class DirectorPlanner {
  /** Those with a director, and their ancestors: a pointer to any of them may be a Perl object. */
  private readonly overridable = new Set<ClassDeclaration>();

  constructor(private readonly context: PlanContext) {
    if (context.settings.proxies) this.collect(context.model.items);
    if (this.overridable.size > 0 || (context.settings.cplusplus && context.model.options.has('directors')))
      context.runtimeParts.add('directors');
  }

  hasDirector(declaration: ClassDeclaration | undefined): boolean {
    return declaration?.director !== undefined && this.overridable.has(declaration);
  }

  /** Comes after the class's members, whose typemaps it uses, but stands at `place`, before their wrappers. */
  defineClass(owner: PerlPackage, place: number): void {
    const { declaration } = owner;
    if (!declaration?.director || !this.hasDirector(declaration)) return;
    const { wrappers } = this.context;
    const end = wrappers.length;
    const code = directorClass(declaration, declaration.director, owner, this.context);
    // The upcalls come last, since they share converters with the members' wrappers.
    const prototypes = wrappers.slice(end).flatMap((item) => (item.kind === 'body' ? [`NACRE_WRAPPER(${item.symbol});\n`] : []));
    wrappers.splice(place, 0, { kind: 'user-code', code: prototypes.join('') + code });
    const { lowLevelPackage, mainPackage } = this.context;
    owner.perlCode.push(
      `sub ${lowLevelPackage}::disown_${declaration.perlName} { $_[0]->DISOWN; return }`,
      `sub ${lowLevelPackage}::swig_get_attr_${declaration.perlName} { $_[0] }`,
      ...['FETCH', 'STORE'].map((name) => `*${name} = \\&${mainPackage.name}::${name} unless defined &${name};`),
    );
  }

  /** Lets a pointer that comes back from C++ find its Perl object. */
  initialization(): string[] {
    return [...this.overridable]
      .filter(({ status }) => status !== 'unwrapped')
      .map(({ type }) => {
        const descriptor = this.context.descriptors.symbolOf(pointerTo(type));
        return `nacre_know_type(aTHX_ ${descriptor}).best->perl_half = nacre::perl_half< ${spell(type)} >;`;
      });
  }

  /** Returns undefined for what Perl cannot call at all. */
  adapt(callable: Callable, declaration: FunctionDeclaration): Callable | undefined {
    const owner = callable.owner.declaration;
    if (!owner) return callable;
    if (declaration.role === 'constructor' && this.hasDirector(owner)) return constructorOf(callable, declaration, owner);
    if (declaration.access !== 'public')
      return this.hasDirector(owner) && declaration.role !== 'destructor' ? this.protectedMethod(callable, declaration, owner) : undefined;
    if (declaration.role === 'constructor') return owner.isAbstract && !declaration.extension ? undefined : callable;
    const isVirtual =
      declaration.role === 'method' && declaration.virtuality !== 'none' && !declaration.extension && !declaration.throughArrow;
    return isVirtual && this.overridable.has(owner) ? virtualMethod(callable, declaration, owner) : callable;
  }

  /** With the allprotected option: the same member, named through a subclass that makes it public. */
  reachable<Member extends VariableDeclaration | ConstantDeclaration>(member: Member, owner: PerlPackage): Member | undefined {
    const mayBeProtected =
      member.kind === 'variable'
        ? member.access !== 'public'
        : this.context.model.options.has('allprotected') && member.origin !== 'directive';
    if (!mayBeProtected || !owner.declaration) return member;
    if (!this.hasDirector(owner.declaration)) return member.kind === 'variable' ? undefined : member;
    if (member.kind === 'constant' && member.value !== `${owner.declaration.qualifiedName}::${member.name}`) return member;
    const base = spellName(owner.declaration.type);
    const access = this.context.uniqueSymbol(`nacre_access_${owner.prefix}${member.perlName}`);
    const qualifiedName = `${access}::${member.name}`;
    this.context.insert('header', `struct ${access} : ${base} { using ${base}::${member.name}; };`, member.location);
    return member.kind === 'constant' ? { ...member, value: qualifiedName } : { ...member, qualifiedName };
  }

  private collect(items: readonly Item[]): void {
    const add = (declaration: ClassDeclaration | undefined): void => {
      if (!declaration || this.overridable.has(declaration)) return;
      this.overridable.add(declaration);
      for (const { type, access } of declaration.bases) if (access === 'public') add(classOf(type));
    };
    for (const item of items) {
      if (item.kind !== 'class') continue;
      if (item.director && item.status === 'wrapped') add(item);
      this.collect(item.members);
    }
  }

  /** Reached through a subclass that adds nothing but the right of access. */
  private protectedMethod(callable: Callable, declaration: FunctionDeclaration, owner: ClassDeclaration): Callable {
    const { name, result, role, virtuality, isConst, perlName } = declaration;
    const base = spellName(owner.type);
    const access = this.context.uniqueSymbol(`nacre_access_${callable.lowLevelName}`);
    const qualifier = isConst ? 'const ' : '';
    const object = `static_cast<${qualifier}${access} *>(nacre_self)`;
    const receiver = role === 'static' ? '' : `${qualifier}${base} *nacre_self, `;
    const forwarder = (called: string, callee: string): string =>
      `template <class... NacreArguments> NACRE_OPENS_ACCESS static ${spell(result, `${called}(${receiver}NacreArguments &&...nacre_arguments)`)} { return ${callee}(std::forward<NacreArguments>(nacre_arguments)...); }`;
    const members = [
      forwarder('nacre_call', role === 'static' ? `${base}::${name}` : `${object}->${name}`),
      virtuality === 'virtual' ? forwarder('nacre_own', `${object}->${base}::${name}`) : '',
    ];
    this.context.wrappers.push({ kind: 'own-code', code: `struct ${access} : ${base} { ${members.join(' ')} };` });
    if (role === 'static') return { ...callable, action: (passed) => ({ expression: `${access}::nacre_call(${argumentList(passed)})` }) };
    return {
      ...callable,
      action: ([self, ...passed]) => {
        const call = (member: string): string =>
          `${access}::${member}(${[self?.variable, ...passed.map((each) => each.passed)].join(', ')})`;
        const expression = virtuality === 'none' ? call('nacre_call') : choosing(declaration, call('nacre_own'), call('nacre_call'));
        return { expression: `(nacre::require_subclass(aTHX_ ST(0), ${cString(perlName)}), ${expression})` };
      },
    };
  }
}

function choosing({ virtuality, perlName, qualifiedName, result }: FunctionDeclaration, own: string, dispatched: string): string {
  const isSuperCall = `nacre::is_super_call(aTHX_ ST(0), ${cString(perlName)})`;
  if (virtuality === 'pure')
    return `(${isSuperCall} ? Swig::DirectorPureVirtualException::raise(${cString(qualifiedName)}) : (void)0, ${dispatched})`;
  return isVoid(result) ? `${isSuperCall} ? ${own} : ${dispatched}` : `(${isSuperCall} ? ${own} : ${dispatched})`;
}

function virtualMethod(callable: Callable, declaration: FunctionDeclaration, owner: ClassDeclaration): Callable {
  return {
    ...callable,
    action: (passed, scope) => {
      const [self, ...rest] = passed;
      const dispatched = callable.action(passed, scope);
      const object = declaration.refQualifier === '&&' ? `std::move(*${self?.passed}).` : `(${self?.passed})->`;
      const own = `${object}${spellName(owner.type)}::${declaration.name}(${argumentList(rest)})`;
      return 'expression' in dispatched ? { expression: choosing(declaration, own, dispatched.expression) } : dispatched;
    },
  };
}

/** Takes the class to construct first, and makes a director if that is a subclass. */
function constructorOf(callable: Callable, declaration: FunctionDeclaration, owner: ClassDeclaration): Callable {
  const invocant = { name: 'class', type: pointerTo(unknownType('NACRE_INVOCANT')) };
  const isDirect = declaration.extension !== undefined || (declaration.access === 'public' && !owner.isAbstract);
  return {
    ...callable,
    takesClass: true,
    parameters: [invocant, ...callable.parameters],
    requiredCount: callable.requiredCount + 1,
    pointerFlags: ['0', ...callable.pointerFlags],
    afterResult: declaration.extension
      ? []
      : ['if (Swig::Director *director = nacre::director_of(result)) director->nacre_attach(aTHX_ ST(0), arg1);'],
    action: ([, ...passed], scope) => {
      const direct = callable.action(passed, scope);
      if (declaration.extension || !('expression' in direct)) return direct;
      const director = `new ${directorName(owner)}(${['nacre::AsDirector()', ...passed.map((argument) => argument.passed)].join(', ')})`;
      const otherwise = isDirect ? direct.expression : `(nacre::refuse_construction(aTHX_ ${cString(callable.owner.name)}), nullptr)`;
      return {
        expression: `(nacre::is_subclass(aTHX_ arg1, ${cString(callable.owner.name)}) ? static_cast< ${spell(pointerTo(owner.type))} >(${director}) : ${otherwise})`,
      };
    },
  };
}
