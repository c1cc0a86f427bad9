import type { Model } from '../model/declarations.js';
import { mapInner, qualified } from '../model/type-operations.js';
import type { Parameter, Type } from '../model/types.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { Location } from '../source/location.js';
import { closingParenthesis, splitArguments } from './c-text.js';
import type { Descriptors } from './descriptors.js';
import type { Fragments } from './fragments.js';
import { Matcher } from './matcher.js';
import { operandText, operandType, type Operand } from './operands.js';
import type { TypemapStore } from './store.js';
import { compileTemplate, type Piece } from './template.js';
import { attributeOf, type Typemap } from './typemap.js';

/** The function that expanded code goes into. */
export interface Destination {
  readonly location: Location;
  /** The declaration's %warnfilter. */
  readonly filter: string | undefined;
  /** Values for the special variables that all its typemaps share, such as `symname`. */
  readonly variables: Readonly<Record<string, string>>;
  /** Returns the name that the local got. */
  declare(local: Parameter): string;
  noteUse(typemap: Typemap): void;
}

export interface Binding {
  readonly operands: readonly Operand[];
  /** Without the `$`. `argnum` is also what the typemap's locals are suffixed with. */
  readonly variables: Readonly<Record<string, string | undefined>>;
}

interface Use extends Binding {
  readonly typemap: Typemap | undefined;
  readonly destination: Destination;
  readonly locals: Map<string, string>;
  readonly depth: number;
}

const MACRO = /\$([A-Za-z_]\w*)\s*\(/g;
const DEEPEST_TYPEMAP = 20;
const NO_LOCALS: ReadonlySet<string> = new Set();
const TAKES_FROM_PERL: ReadonlySet<string> = new Set(['in', 'varin', 'memberin']);

export type TypemapMacro = (argumentText: string, operands: readonly Operand[], destination: Destination) => string;

export interface ExpanderServices {
  readonly macros: ReadonlyMap<string, TypemapMacro>;
  readonly store: TypemapStore;
  readonly fragments: Fragments;
  readonly descriptors: Descriptors;
  readonly diagnostics: Diagnostics;
  readonly readParameters: Model['readParameters'];
}

/** Turns a typemap into the code for one use of it. */
export class Expander {
  private readonly typemapTemplates = new Map<object, readonly Piece[]>();
  private readonly textTemplates = new Map<string, readonly Piece[]>();

  constructor(private readonly services: ExpanderServices) {}

  expand(typemap: Typemap, binding: Binding, destination: Destination, depth = 0): string {
    const { definition } = typemap;
    const use = this.begin(typemap, binding, destination, depth);
    let template = this.typemapTemplates.get(definition);
    if (!template) {
      template = compileTemplate(definition.code, new Set(definition.locals.map((local) => local.name)));
      this.typemapTemplates.set(definition, template);
    }
    return this.fill(template, use);
  }

  /** Expands one of a typemap's attributes in place of its code. */
  expandAttribute(typemap: Typemap, text: string, binding: Binding, destination: Destination): string {
    return this.fillText(text, this.begin(typemap, binding, destination, 0));
  }

  /** Expands code that belongs to no typemap, such as an %exception block. */
  expandText(text: string, binding: Binding, destination: Destination): string {
    return this.fillText(text, { ...binding, typemap: undefined, destination, locals: new Map(), depth: 0 });
  }

  private begin(typemap: Typemap, binding: Binding, destination: Destination, depth: number): Use {
    const { definition } = typemap;
    const use: Use = { operands: binding.operands, variables: binding.variables, typemap, destination, locals: new Map(), depth };
    destination.noteUse(typemap);
    for (const { name, type } of definition.fragments) {
      this.services.fragments.require({ name: this.fillText(name, use), type: type && this.fillType(type, use) }, definition.location);
    }
    const warning = attributeOf(typemap, 'warning');
    if (warning !== undefined) this.warn(this.fillText(warning, use), destination);
    for (const local of definition.locals) {
      // `out int f(bool)` reads as a function's signature, but to the parser it is an unnamed local.
      if (local.name === '') continue;
      const suffix = local.name.startsWith('_global_') || local.name.includes('$') ? '' : (binding.variables.argnum ?? '');
      const name = this.fillText(local.name, use) + suffix;
      const value = local.value && this.fill(compileTemplate(local.value, new Set(use.locals.keys())), use);
      use.locals.set(local.name, destination.declare({ name, type: this.fillType(local.type, use), value }));
    }
    return use;
  }

  private warn(text: string, { location, filter }: Destination): void {
    const [, code, message = text] = /^\s*(\d+)\s*:\s*([^]*)$/.exec(text) ?? [];
    this.services.diagnostics.warning(Number(code ?? 0), location, message, { filter });
  }

  private templateOf(text: string): readonly Piece[] {
    let template = this.textTemplates.get(text);
    if (!template) this.textTemplates.set(text, (template = compileTemplate(text, NO_LOCALS)));
    return template;
  }

  private fillText(text: string, use: Use): string {
    return text.includes('$') ? this.fill(this.templateOf(text), use) : text;
  }

  private fill(template: readonly Piece[], use: Use): string {
    let code = '';
    let hasMacro = false;
    for (const piece of template) {
      if (typeof piece === 'string') code += piece;
      else if (piece.kind === 'local') code += use.locals.get(piece.name) ?? piece.name;
      else if (piece.kind === 'variable') {
        hasMacro ||= this.isMacro(piece.name);
        code += this.isMacro(piece.name) ? `$${piece.name}` : variableText(piece.name, use);
      } else {
        const operand = use.operands[piece.index];
        code += (operand && operandText(piece, operand, use.typemap, this.services.descriptors)) ?? piece.text;
      }
    }
    return hasMacro ? this.expandMacros(code, use) : code;
  }

  private fillType(type: Type, use: Use): Type {
    const filled = mapInner(type, (inner) => this.fillType(inner, use));
    if (filled.kind === 'array') return { ...filled, size: this.fillText(filled.size, use) };
    if (filled.kind !== 'named') return filled;
    const [piece, ...rest] = filled.name.includes('$') ? this.templateOf(filled.name) : [];
    const reference = typeof piece === 'object' && piece.kind === 'operand' && rest.length === 0 ? piece : undefined;
    const operand = reference && use.operands[reference.index];
    const named = operand && operandType(reference, operand, use.typemap);
    if (named) return qualified(named, filled);
    const templateArguments = filled.templateArguments?.map((each) =>
      each.kind === 'value' ? { ...each, text: this.fillText(each.text, use) } : each,
    );
    return { ...filled, name: this.fillText(filled.name, use), templateArguments };
  }

  private isMacro(name: string): boolean {
    return name === 'typemap' || name === 'descriptor' || this.services.macros.has(name);
  }

  private expandMacros(code: string, use: Use): string {
    const found = [...code.matchAll(MACRO)].find(([, name = '']) => this.isMacro(name));
    const open = found ? found.index + found[0].length - 1 : -1;
    const close = found ? closingParenthesis(code, open) : -1;
    if (!found || close < 0) return code;
    const argument = this.expandMacros(code.slice(open + 1, close), use);
    const replacement =
      this.services.macros.get(found[1] ?? '')?.(argument, use.operands, use.destination) ??
      (found[1] === 'descriptor' ? this.descriptorMacro(argument, use) : this.typemapMacro(argument, use));
    return code.slice(0, found.index) + replacement + this.expandMacros(code.slice(close + 1), use);
  }

  private descriptorMacro(text: string, use: Use): string {
    const [parameter] = this.services.readParameters(text, use.destination.location) ?? [];
    return parameter ? this.services.descriptors.symbolOf(parameter.type) : this.fail(`'${text}' in $descriptor is not a type.`, use);
  }

  private typemapMacro(text: string, use: Use): string {
    const [request = '', patternText = '', ...overrides] = splitArguments(text);
    const [method = '', attribute] = request
      .replaceAll('"', '')
      .split(':')
      .map((part) => part.trim());
    const parameters = this.services.readParameters(patternText.replace(/^\(([^]*)\)$/, '$1'), use.destination.location);
    const match = parameters && new Matcher(this.services.store, parameters).at(method);
    if (!match || match.count !== parameters.length) return this.fail(`No typemap found for $typemap(${text}).`, use);
    if (use.depth >= DEEPEST_TYPEMAP) return this.fail(`$typemap(${text}) seems to call itself.`, use);
    const given = Object.fromEntries(
      overrides.map((each) => [each.slice(0, each.indexOf('=')).trim(), each.slice(each.indexOf('=') + 1).trim()]),
    );
    const variableFor = (index: number): string => given[index + 1] ?? use.operands[index]?.variable ?? parameters[index]?.name ?? '';
    const binding = {
      operands: parameters.map((parameter, index) => ({ parameter, variable: variableFor(index) })),
      variables: { ...use.variables, ...given },
    };
    if (attribute === undefined) return this.expand(match.typemap, binding, use.destination, use.depth + 1);
    const value = attributeOf(match.typemap, attribute);
    if (value === undefined) return this.fail(`The typemap for $typemap(${text}) has no attribute '${attribute}'.`, use);
    return this.fillText(value, { ...use, ...binding, typemap: match.typemap, depth: use.depth + 1 });
  }

  private fail(message: string, { typemap, destination }: Use): string {
    const notes = typemap ? [{ location: typemap.definition.location, message: 'the typemap is defined here' }] : [];
    this.services.diagnostics.error(destination.location, message, { notes });
    return '';
  }
}

/** A variable may run straight into other text, as in `$symname_helper`. */
function variableText(word: string, use: Use): string {
  for (let length = word.length; length > 0; length--) {
    const value = variableValue(word.slice(0, length), use);
    if (value !== undefined) return value + word.slice(length);
  }
  return `$${word}`;
}

function variableValue(name: string, use: Use): string | undefined {
  if (Object.hasOwn(use.variables, name)) return use.variables[name];
  if (Object.hasOwn(use.destination.variables, name)) return use.destination.variables[name];
  if (!use.typemap || (name !== 'source' && name !== 'target')) return undefined;
  const { method } = use.typemap.definition;
  if (TAKES_FROM_PERL.has(method)) return name === 'source' ? use.variables.input : use.operands[0]?.variable;
  return (name === 'target' ? use.variables.result : undefined) ?? use.operands[0]?.variable;
}
