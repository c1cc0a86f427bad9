import { underlying } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter, Type } from '../model/types.js';
import type { Location } from '../source/location.js';
import { flattened } from '../typemaps/c-text.js';
import type { Binding, Destination } from '../typemaps/expander.js';
import { attributeOf, isDefault, isFromLibrary, type Typemap } from '../typemaps/typemap.js';
import type { PlanContext } from './context.js';
import { croaksAsJumps } from './croaks.js';
import type { BodyPlan, LocalPlan, ReleasePlan } from './module-plan.js';

const WRITES_TO_INPUT = /SvSETMAGIC|mg_set|_mg\s*\(|\bsv_(?:set|cat|use)\w+\s*\(\s*(?:\$input|\$source|ST\s*\()|Sv(?:PV_force|GROW)/;

export interface DeclaredLocal extends LocalPlan {
  readonly type: Type;
}

/** One generated C function while it is planned: its locals, its steps, and what its typemaps turn out to need. */
export class FunctionScope implements Destination {
  readonly steps: string[] = [];
  isBare = true;
  /** No typemap of the user's sees the Perl arguments or results. */
  isPlain = true;
  writesArguments = false;
  repairsCatches = false;
  private readonly locals: DeclaredLocal[] = [];

  constructor(
    readonly context: PlanContext,
    readonly location: Location,
    readonly filter: string | undefined,
    readonly variables: Readonly<Record<string, string>>,
  ) {}

  /** `nature` is what the planner knows beyond the type: that a name stands for a number, or that no croak can skip the destructor. */
  declare({ name, type, value }: Parameter, nature: 'object' | 'scalar' | 'unprotected' = 'object'): string {
    if (name.startsWith('_global_') && this.typeOf(name)) return name;
    let unique = name;
    for (let count = 0; this.typeOf(unique); count++) unique = `${name}_${count}`;
    const initializer = value ?? (nature === 'scalar' ? `(${spell(type)})0` : zeroOf(type));
    const declaration = spell(type, unique) + (initializer === undefined ? '' : ` = ${initializer}`);
    const isProtected = this.context.settings.cplusplus && nature === 'object' && mayHaveDestructor(type);
    this.locals.push({ name: unique, declaration: flattened(declaration), isProtected, type });
    return unique;
  }

  /** Takes over a local that another function declared. */
  adopt(local: DeclaredLocal): void {
    this.locals.push(local);
  }

  latestLocal(): DeclaredLocal {
    return this.locals.reduce((_, local) => local);
  }

  typeOf(name: string): Type | undefined {
    return this.locals.find((local) => local.name === name)?.type;
  }

  noteUse(typemap: Typemap): void {
    const { code, method } = typemap.definition;
    if (!isFromLibrary(typemap)) {
      this.noteUserCode(code);
      this.isPlain &&= method === 'throws';
    } else if (method === 'throws' || !isDefault(typemap)) this.isBare = false;
    if (attributeOf(typemap, 'shares') !== undefined) [this.isPlain, this.writesArguments] = [false, true];
  }

  noteUserCode(code: string): void {
    this.isBare = false;
    this.writesArguments ||= WRITES_TO_INPUT.test(code);
    this.repairsCatches ||= this.context.settings.cplusplus && /\bcatch\b/.test(code);
    this.context.noteUserCode(code);
  }

  expand(typemap: Typemap, binding: Binding): string {
    const code = this.context.expander.expand(typemap, binding, this);
    return isFromLibrary(typemap) ? code : this.withOrderlyCroaks(code);
  }

  /** Code of the user's that is no typemap. */
  expandUserCode(code: string, variables: Binding['variables']): string {
    this.noteUserCode(code);
    this.isPlain &&= !/\bST\s*\(/.test(code);
    return this.context.expander.expandText(this.withOrderlyCroaks(code), { operands: [], variables }, this);
  }

  add(step: string): void {
    if (step !== '') this.steps.push(flattened(step));
  }

  finish(form: BodyPlan['form'], symbol: string, release?: ReleasePlan): BodyPlan {
    const { isBare, locals, steps, repairsCatches } = this;
    // Copies, because an array that has grown by pushing has spare room.
    return { kind: 'body', form, symbol, isBare, locals: locals.slice(), steps: steps.slice(), release, repairsCatches };
  }

  private withOrderlyCroaks(code: string): string {
    return this.context.settings.cplusplus ? croaksAsJumps(code) : code;
  }
}

/** A freearg typemap may run before its `in` typemap has set everything. */
function zeroOf(type: Type): string | undefined {
  const actual = underlying(type);
  if (actual.kind === 'pointer' || actual.kind === 'member-pointer') return type.kind === 'named' ? 'NACRE_ZERO' : '0';
  return type.kind === 'builtin' ? '0' : undefined;
}

function mayHaveDestructor(type: Type): boolean {
  const actual = underlying(type);
  return actual.kind === 'array' ? mayHaveDestructor(actual.element) : actual.kind === 'named' && actual.meaning.kind !== 'enum';
}
