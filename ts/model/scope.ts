import type {
  ClassEntity,
  DeclaratorEntity,
  EnumEntity,
  EnumeratorEntity,
  OverloadedTemplates,
  Redirection,
  TypeEntity,
} from './entities.js';

/** All that one name means in one scope. The first declaration of each sort stands. */
export class Slot {
  /** A typedef, template, namespace or template parameter. */
  type: TypeEntity | undefined = undefined;
  tag: ClassEntity | EnumEntity | undefined = undefined;
  value: DeclaratorEntity | EnumeratorEntity | undefined = undefined;
  /** The declarations after `value`. */
  overloads: DeclaratorEntity[] | undefined = undefined;
  templates: OverloadedTemplates | undefined = undefined;
  redirections: Redirection[] | undefined = undefined;
}

export class Scope {
  readonly slots = new Map<string, Slot>();
  /** Using-directives and inline namespaces. */
  readonly opened: (Scope | Redirection)[] = [];
  /** The class whose members these are, or whose member template these parameters belong to. */
  owner: ClassEntity | undefined = undefined;
  /** The innermost class template instance around it. */
  instance: ClassEntity | undefined;

  constructor(
    readonly kind: 'namespace' | 'class' | 'enum' | 'parameters',
    /** An instance's parent becomes its parameter scope once a specialization is chosen. */
    public parent: Scope | undefined,
    /** What qualifies a member: "geo::Shape::". */
    readonly prefix: string,
    /** The names by which %rename and %feature know the scope, most specific first. The file scope has none. */
    public ruleNames: readonly string[],
  ) {
    this.instance = parent?.instance;
  }

  slot(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) this.slots.set(name, (slot = new Slot()));
    return slot;
  }

  declarators(name: string): readonly DeclaratorEntity[] {
    const slot = this.slots.get(name);
    return slot?.value?.kind === 'declarator' ? [slot.value, ...(slot.overloads ?? [])] : [];
  }

  child(kind: 'namespace' | 'class' | 'enum', name: string): Scope {
    const ruleNames = this.ruleNames.length === 0 ? [name] : this.ruleNames.map((outer) => `${outer}::${name}`);
    return new Scope(kind, this, `${this.prefix}${name}::`, ruleNames);
  }

  /** A scope for template parameters, which qualifies nothing. */
  withParameters(): Scope {
    const scope = new Scope('parameters', this, this.prefix, this.ruleNames);
    scope.owner = this.owner;
    return scope;
  }

  get namespace(): Scope {
    return this.kind === 'namespace' || !this.parent ? this : this.parent.namespace;
  }
}
