import type { FunctionDeclaration, Item } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity, Entry } from '../entities.js';
import { ancestorsOf } from '../resolve/bases.js';
import { functionTypeOf } from '../resolve/types.js';
import type { Builder } from './builder.js';
import { callbackConstant } from './callbacks.js';
import { buildClass, buildInstance } from './classes.js';
import { buildEnumerators } from './constants.js';
import { ownPlacement } from './declarators.js';
import { buildDirective } from './directives.js';
import { buildDirector, type DirectorPlan, hasModuleOption } from './directors.js';
import { buildFunction } from './functions.js';
import { implicitConstructors, implicitDestructor } from './implicit-members.js';
import { buildNamespaceEntry } from './namespaces.js';
import { isVirtual } from './overriding.js';
import { membersThroughArrow } from './smart-pointers.js';
import { allows, isDefaultedAsDeleted } from './special-members.js';
import { parametersKey, SymbolTable } from './symbol-table.js';
import { isSureToCompile, isSureToConstruct } from './unrequested.js';
import { declaratorsIn, type Member, membersOf, usedMembers } from './using.js';
import { buildVariable } from './variables.js';

/** %extend's typemaps and fragments come before the class's own members when it comes before the class. */
function isDirective(item: Item): boolean {
  return item.kind !== 'insert' && !('perlName' in item);
}

/** An overload that %extend defines leaves the plain C name to one that the user defines, as in SWIG. */
function numberOverloadedExtensions(items: Item[]): Item[] {
  const external = new Set(
    items.map((item) => (item.kind === 'function' && item.extension?.body === undefined ? item.extension?.cName : undefined)),
  );
  return items.map((item, index) => {
    if (item.kind !== 'function' || item.extension?.body === undefined || !external.has(item.extension.cName)) return item;
    return { ...item, extension: { ...item.extension, cName: `${item.extension.cName}__SWIG_${index}` } };
  });
}

/** Gathers what one wrapped class has. What is written in it but belongs to the module goes to `outside`. */
export class MemberList {
  private readonly names: SymbolTable;
  private readonly plan: DirectorPlan | undefined;
  private readonly wrapsProtected: boolean;
  private readonly declared: readonly DeclaratorEntity[];
  private readonly allowsNew: boolean;
  private readonly allowsDelete: boolean;
  private items: Item[] = [];

  constructor(
    private readonly builder: Builder,
    private readonly entity: ClassEntity,
    private readonly outside: Item[],
  ) {
    this.names = new SymbolTable(builder);
    this.declared = declaratorsIn(entity.earlyEntries.concat(entity.entries));
    this.allowsDelete = allows(builder, entity, 'delete');
    this.allowsNew = this.allowsDelete && allows(builder, entity, 'new');
    this.plan = entity.declaration.isUnrequested ? undefined : buildDirector(builder, entity);
    this.wrapsProtected = this.plan !== undefined && hasModuleOption(builder, 'allprotected');
  }

  build(): void {
    const { entity, plan } = this;
    for (const entry of entity.earlyEntries) this.addEntry(entry);
    const early = this.items;
    this.items = early.filter(isDirective);
    for (const entry of entity.entries) this.addEntry(entry);
    this.items.push(...early.filter((item) => !isDirective(item)));
    this.addImplicitMembers();
    if (plan) this.addInheritedProtected(plan);
    const reached =
      entity.declaration.isUnrequested && entity.members.instance ? [] : membersThroughArrow(this.builder, entity, this.names);
    entity.declaration.members = numberOverloadedExtensions(this.items).concat(reached);
    if (plan) entity.declaration.director = plan.director;
  }

  private addEntry(entry: Entry): void {
    const { builder, entity, outside } = this;
    const { cplusplus } = builder.context.settings;
    switch (entry.kind) {
      case 'declarator':
        if (!entry.specifiers.isFriend) this.addMember({ entity: entry, placement: ownPlacement(entry) }, false);
        else if (!entity.declaration.isUnrequested) buildNamespaceEntry(builder, entry, outside);
        return;
      case 'using':
        for (const member of usedMembers(builder, entity, entry)) builder.quietly(() => this.addMember(member, true));
        return;
      case 'enum':
        if (!cplusplus && !entry.isExtension) return buildNamespaceEntry(builder, entry, outside);
        if (entry.access !== 'public') return;
        for (const constant of buildEnumerators(builder, entry)) if (this.names.claim(constant, entity.members)) this.items.push(constant);
        return;
      case 'class':
        return buildClass(builder, entry, cplusplus ? this.items : outside, outside, true);
      case 'instantiation':
        for (const result of entry.results) {
          if (result.kind === 'class') buildInstance(builder, result, entry, this.items, outside, entry.access === 'public');
          else this.addEntry(result);
        }
        return;
      case 'directive':
        this.items.push(...buildDirective(builder, entry, true));
        return;
      default:
        if (entry.access === 'public' && !entity.declaration.isUnrequested) buildNamespaceEntry(builder, entry, outside);
    }
  }

  private isWrapped({ entity: member, placement: { access } }: Member): boolean {
    const { role, ending } = member.syntax;
    if (!member.isExtension && (role === 'constructor' ? !this.allowsNew : role === 'destructor' && !this.allowsDelete)) return false;
    if (role === 'constructor') return this.plan ? access !== 'private' : access === 'public' && !this.entity.declaration.isAbstract;
    if (access !== 'protected' || !this.plan) return access === 'public';
    if (role === 'destructor') return true;
    return this.wrapsProtected || (isVirtual(this.builder, member) && (ending === 'pure' || this.isDirectorMethod(member)));
  }

  private isDirectorMethod({ syntax }: DeclaratorEntity): boolean {
    return this.plan?.director.methods.some(({ method }) => method.location === syntax.location) ?? false;
  }

  /** One that `isOptional` gives way in silence to whatever has its name. */
  private addMember(member: Member, isOptional: boolean): void {
    const { builder, names } = this;
    const { entity, placement } = member;
    if (!this.isWrapped(member) || !this.hasProperName(entity)) return;
    if (isDefaultedAsDeleted(builder, entity) || this.isReplacedByUser(entity)) return;
    if (this.entity.declaration.isUnrequested && !isSureToCompile(builder, this.entity, entity)) return;
    const scope = this.entity.members;
    if (!functionTypeOf(builder.context, entity)) {
      const variable = entity.isHoisted && this.isExtended(entity.name) ? undefined : buildVariable(builder, entity, placement);
      if (variable && names.claim(variable, scope, isOptional)) this.items.push(variable);
      return;
    }
    for (const form of buildFunction(builder, entity, placement)) {
      for (const declaration of names.claimFunction(form, scope, isOptional)) this.addFunction(declaration);
    }
  }

  private addFunction(declaration: FunctionDeclaration): void {
    this.items.push(declaration);
    const callback = callbackConstant(this.builder, declaration, this.entity.type);
    if (callback && !this.items.some((item) => item.kind === 'constant' && item.perlName === callback.perlName)) this.items.push(callback);
  }

  /** A method that the library adds gives way to the user's own of that name and those parameters. */
  private isReplacedByUser(member: DeclaratorEntity): boolean {
    if (!member.isExtension || !member.syntax.location.file.isLibrary) return false;
    const keyOf = (each: DeclaratorEntity): string => parametersKey(functionTypeOf(this.builder.context, each)?.parameters ?? []);
    return this.declared.some((each) => each.name === member.name && !each.syntax.location.file.isLibrary && keyOf(each) === keyOf(member));
  }

  /** SWIG cannot see into a C++ anonymous union, so interface files add its members with %extend. */
  private isExtended(name: string): boolean {
    return this.declared.some((member) => member.isExtension && member.name === name);
  }

  /** The parser takes whatever has no return type for a constructor. */
  private hasProperName({ syntax: { role, location, type }, name, isExtension, scope }: DeclaratorEntity): boolean {
    const { owner } = scope;
    if ((role !== 'constructor' && role !== 'destructor') || !owner || isExtension) return true;
    const written = role === 'destructor' ? name.slice(1) : name;
    if (written === owner.name || written === owner.definition?.typedefName) {
      const isQualified = type.kind === 'function' && (type.isConst || type.isVolatile || type.refQualifier !== '');
      if (isQualified) this.builder.context.diagnostics.error(location, `'${name}' cannot have a qualifier.`);
      return true;
    }
    const { features } = owner.declaration;
    if (role === 'destructor') this.builder.warn(521, location, `Illegal destructor name ${name}. Ignored.`, features);
    else this.builder.warn(504, location, `Function ${scope.prefix}${name} must have a return type. Ignored.`, features);
    return false;
  }

  private addImplicitMembers(): void {
    const { builder, entity, declared } = this;
    const isDoubtful = entity.declaration.isUnrequested && !isSureToConstruct(builder, entity);
    const isConstructible = this.allowsNew && !isDoubtful && (!entity.declaration.isAbstract || this.plan !== undefined);
    const implicit: (FunctionDeclaration | undefined)[] = isConstructible ? implicitConstructors(builder, entity, declared) : [];
    if (this.allowsDelete) implicit.push(implicitDestructor(builder, entity, declared));
    for (const member of implicit) if (member) this.items.push(...this.names.claimFunction(member, entity.members, true));
  }

  private addInheritedProtected({ inheritedProtected }: DirectorPlan): void {
    const { builder, entity } = this;
    const others = this.wrapsProtected ? ancestorsOf(builder.context, entity, true).flatMap((base) => membersOf(builder, base)) : [];
    const isPlain = ({ entity: member, placement }: Member): boolean =>
      placement.access === 'protected' &&
      member.syntax.role === 'plain' &&
      !isVirtual(builder, member) &&
      !entity.members.slots.has(member.name);
    for (const member of [...inheritedProtected, ...others.filter(isPlain)]) builder.quietly(() => this.addMember(member, true));
  }
}
