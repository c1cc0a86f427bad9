import { isConstObject, underlying, unknownType } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import { cString } from '../../typemaps/c-text.js';
import type { Destination, TypemapMacro } from '../../typemaps/expander.js';
import { localType } from '../../typemaps/local-type.js';
import { Matcher } from '../../typemaps/matcher.js';
import type { Operand } from '../../typemaps/operands.js';
import type { PlanContext } from '../context.js';
import { Converters, UNUSABLE } from './converters.js';
import { isGeneric } from './elements.js';
import type { Surroundings } from './mapped.js';
import { containerOf, isProxied, prefersObject, referent } from './shapes.js';

type Macro = (words: ReadonlySet<string>, operand: Operand, surroundings: Surroundings) => string;

/** A member's setter is named after its parameter. */
function isSetter({ parameter }: Operand, { variables }: Destination): boolean {
  return variables.symname?.endsWith(`_${parameter.name}_set`) ?? false;
}

function readerMacro(converters: Converters): Macro {
  return (words, operand, surroundings) => {
    const type = localType(referent(operand.parameter.type));
    const isStored = words.has('stored') || isSetter(operand, surroundings.destination);
    const reading = { ...surroundings, onlyRanks: words.has('rank'), isGiven: words.has('given'), isStored };
    return `nacre::Argument< ${converters.reader(type, containerOf(type), reading)} >`;
  };
}

/** With a Perl class, a container is an object as it is with SWIG, unless the typemap insists on `data`. */
function writerMacro(converters: Converters): Macro {
  return (words, { parameter }, surroundings) => {
    const container = containerOf(referent(parameter.type));
    if (!container) return UNUSABLE;
    const moves = words.has('moves');
    const staysObject = moves ? prefersObject(container) || /^std::(?:vector|list)$/.test(container.name) : container.shape !== 'optional';
    if (!words.has('data') && staysObject && isProxied(container.type)) return UNUSABLE;
    return converters.writer(container, { ...surroundings, moves });
  };
}

function halfWriterMacro(converters: Converters): Macro {
  return (_, { parameter }, surroundings) => {
    const view = underlying(parameter.type);
    const [map, half] = (view.kind === 'named' ? view.templateArguments : undefined) ?? [];
    const container = map?.kind === 'type' ? containerOf(map.type) : undefined;
    if (!container || half?.kind !== 'value') return UNUSABLE;
    return converters.halfWriter(container, Number(half.text), { ...surroundings, moves: false });
  };
}

const writesBack: Macro = (_, operand, { destination }) =>
  isSetter(operand, destination) || isConstObject(referent(operand.parameter.type)) ? '0' : 'NACRE_WRITES_BACK';

const elementName: Macro = (_, { parameter }) => {
  const element = containerOf(referent(parameter.type))?.elements[0];
  return element ? cString(spell(element)) : 'NULL';
};

/** The `throws` typemap for std::out_of_range, if it has one of its own. */
const indexError: Macro = (_, operand, { context, destination }) => {
  const typemap = new Matcher(context.typemaps, [{ name: '', type: unknownType('std::out_of_range') }]).at('throws')?.typemap;
  if (typemap && !isGeneric(typemap)) return context.expander.expand(typemap, { operands: [operand], variables: {} }, destination);
  return `SWIG_exception_fail(SWIG_IndexError, ${operand.variable}.what());`;
};

/** The special variables of std_container_typemaps.i. Each is about `$1`, and takes words that adjust it. */
export function containerMacros(context: PlanContext): [string, TypemapMacro][] {
  const converters = new Converters(context);
  const macros: Readonly<Record<string, Macro>> = {
    container_reader: readerMacro(converters),
    container_writer: writerMacro(converters),
    container_half_writer: halfWriterMacro(converters),
    container_writes_back: writesBack,
    container_element_name: elementName,
    container_index_error: indexError,
  };
  return Object.entries(macros).map(([name, macro]) => [
    name,
    (text, [operand], destination) => {
      if (!operand) return '';
      const argnum = /^arg(\d+)$/.exec(operand.variable)?.[1] ?? '1';
      return macro(new Set(text.split(/[\s,]+/)), operand, { context, destination, argnum });
    },
  ]);
}
