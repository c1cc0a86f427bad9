import type { FeatureSyntax, QualifiedName, RenameSyntax, Statement } from '../parse/syntax.js';
import type { Diagnostics, Note } from '../source/diagnostics.js';
import type { Location } from '../source/location.js';
import type { Settings } from '../source/settings.js';
import type { ModuleName } from './declarations.js';
import type {
  AliasEntity,
  ClassEntity,
  Entity,
  EnumEntity,
  ExtendEntry,
  ImportedFile,
  InstantiationEntry,
  Redirection,
  Site,
  TemplateEntity,
} from './entities.js';
import { Limiter } from './resolve/limiter.js';
import { Scope } from './scope.js';
import type { Meaning } from './types.js';

/** The class, template or namespace that a rule stands in. */
export interface RuleHome {
  /** An %extend block's class or a specialization, whose name can be resolved only once everything is collected. */
  readonly anchor: { readonly name: QualifiedName; readonly site: Site } | undefined;
  /** After the anchor, if there is one. */
  readonly path: string;
}

export interface RuleStatement {
  readonly syntax: RenameSyntax | FeatureSyntax;
  readonly home: RuleHome;
  readonly site: Site;
}

/** A warning that waits for the class's %warnfilter to be known. */
export interface ClassWarning {
  readonly code: number;
  readonly location: Location;
  readonly message: string;
  readonly entity: ClassEntity;
  readonly request?: InstantiationEntry;
  readonly notes?: readonly Note[];
}

/** The symbol tables of one run. */
export class Context {
  readonly fileScope = new Scope('namespace', undefined, '', []);
  module: { readonly name: ModuleName; readonly options: ReadonlyMap<string, string> } | undefined = undefined;
  readonly importedFiles: ImportedFile[] = [];
  readonly aliases: AliasEntity[] = [];
  readonly declaredNames = new Set<string>();

  readonly rules: RuleStatement[] = [];
  /** The rule count at each statement of a template or %extend, whose body is collected later. */
  readonly deferredTimes = new Map<Statement, number>();
  readonly pendingInstantiations: InstantiationEntry[] = [];
  readonly pendingExtensions: ExtendEntry[] = [];
  /** %extend blocks on templates and their instances; they move to the index when it is first needed. */
  readonly templateExtensions: ExtendEntry[] = [];
  readonly templateExtensionsByName = new Map<string, ExtendEntry[]>();
  isTemplateLimitReached = false;
  readonly deferredWarnings: ClassWarning[] = [];

  readonly entityByMeaning = new Map<Meaning, ClassEntity | EnumEntity>();
  readonly templateByName = new Map<string, TemplateEntity>();
  /** Template value arguments that could be evaluated, by their text. */
  readonly knownValues = new Map<string, bigint>();
  /** Lets a search of base classes be skipped for most names. */
  readonly memberNames = new Set<string>();
  readonly injectedClasses = new Set<ClassEntity>();
  readonly virtualNames = new Set<string>();
  readonly inheritedLookups = new Map<Scope, Map<string, Entity | undefined>>();
  readonly openedScopes = new Map<Redirection, Scope | undefined>();

  /** The typedefs and derived classes outside templates, in source order, and the first that may be unresolved. */
  readonly chainLinks: (AliasEntity | ClassEntity)[] = [];
  nextLink = 0;
  isResolvingInOrder = false;
  readonly limiter: Limiter;
  private lastPosition = 0;

  constructor(
    readonly settings: Settings,
    readonly diagnostics: Diagnostics,
  ) {
    this.limiter = new Limiter(diagnostics);
  }

  nextPosition(): number {
    return ++this.lastPosition;
  }

  /** A site from which everything in the file scope is visible. */
  get endOfFile(): Site {
    return { scope: this.fileScope, position: Infinity };
  }
}
