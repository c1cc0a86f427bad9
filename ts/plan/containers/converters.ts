import { classOf, isVoid, pointerTo, underlying } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import type { Type } from '../../model/types.js';
import { localType } from '../../typemaps/local-type.js';
import type { PlanContext } from '../context.js';
import { Copying } from './copying.js';
import { classify, isTextual, type Element } from './elements.js';
import { OWN_NAME, isLent, rankingCode, readingCode, writingCode, type Surroundings } from './mapped.js';
import { isConvertedBySwig, isProxied, keyInDefaultOrder, prefersObject, referent, type Container } from './shapes.js';

export interface Reading extends Surroundings {
  readonly onlyRanks: boolean;
  /** The callee gets the container for itself, so it may take the elements from Perl. */
  readonly isGiven: boolean;
  /** The container outlives the call, so no element may point into Perl's memory. */
  readonly isStored: boolean;
}

export interface Writing extends Surroundings {
  /** The container is a temporary, whose elements may be moved from. */
  readonly moves: boolean;
}

export const UNUSABLE = 'nacre::Unusable';

const READERS = { sequence: 'Sequence', fixed: 'FixedArray', tuple: 'Tuple', map: 'Hash', optional: 'Optional' } as const;
const WRITERS = { ...READERS, fixed: 'Sequence' } as const;

function instance(template: string, ...parameters: readonly (string | boolean)[]): string {
  return `nacre::${template}< ${parameters.join(', ')} >`;
}

/** Composes the runtime's readers and writers into the C++ type that converts one container. */
export class Converters {
  private readonly structs = new Map<string, string>();
  private readonly copying = new Copying();

  constructor(private readonly context: PlanContext) {}

  /** Reads Perl data or an object. Without `container`, it reads only an object of `type`. */
  reader(type: Type, container: Container | undefined, reading: Reading): string {
    const data = container && this.dataReader(container, reading);
    const key = container && keyInDefaultOrder(container);
    const shape = data && key ? instance('reader::Ordered', data, spell(key)) : (data ?? instance('reader::Opaque', spell(type)));
    return instance('reader::Container', shape, this.described(pointerTo(type), this.copying.mayCopy(type)));
  }

  writer(container: Container, writing: Writing): string {
    const parts = container.elements.map((_, index) => this.elementWriter(container, index, writing));
    if (parts.includes(UNUSABLE)) return UNUSABLE;
    const shape = this.shapeOf(container, 'out');
    if (shape === 'entries') return instance('writer::Sequence', instance('writer::Tuple', ...parts));
    return instance(`writer::${WRITERS[shape]}`, ...parts);
  }

  /** The keys (0) or the values (1) of a map, as an array. */
  halfWriter(map: Container, half: number, writing: Writing): string {
    return instance('writer::Sequence', instance('writer::Half', String(half), this.elementWriter(map, half, writing)));
  }

  private classify(container: Container, type: Type, method: 'in' | 'out', isConst: boolean): Element {
    return classify(type, { store: this.context.typemaps, method, followsSwig: isConvertedBySwig(container), isConst });
  }

  private shapeOf(container: Container, method: 'in' | 'out'): Container['shape'] {
    const [key] = container.elements;
    return container.shape === 'map' && key && !isTextual(this.classify(container, key, method, false)) ? 'entries' : container.shape;
  }

  private dataReader(container: Container, reading: Reading): string | undefined {
    const isConst = !reading.isGiven;
    const parts = container.elements.map((type) => this.elementReader(type, this.classify(container, type, 'in', isConst), reading));
    if (parts.includes(UNUSABLE)) return undefined;
    const shape = this.shapeOf(container, 'in');
    const name = spell(container.type);
    if (shape !== 'entries') return instance(`reader::${READERS[shape]}`, name, ...parts);
    const entry = instance('reader::Tuple', `std::pair< ${container.elements.map((type) => spell(type)).join(', ')} >`, ...parts);
    return instance('reader::Sequence', name, instance('reader::Only', entry));
  }

  private elementReader(type: Type, element: Element, reading: Reading): string {
    const name = `nacre::Bare< ${spell(type)} >`;
    switch (element.kind) {
      case 'scalar':
        return instance('reader::Scalar', name);
      case 'string':
        return instance('reader::String', name);
      case 'pointer':
        return instance('reader::Pointer', name, this.described(isVoid(referent(type)) ? undefined : type));
      case 'object':
        return this.copying.mayCopy(type) ? instance('reader::Object', name, this.described(pointerTo(type))) : UNUSABLE;
      case 'container':
        return this.reader(localType(type), { ...element.container, type: localType(type) }, reading);
      case 'mapped':
        if (reading.isStored && isLent(element, type)) return UNUSABLE;
        return instance('reader::Mapped', name, this.struct((reading.onlyRanks ? rankingCode : readingCode)(element, type, reading)));
      case 'unusable':
        return UNUSABLE;
    }
  }

  private elementWriter(container: Container, index: number, outer: Writing): string {
    const type = container.elements[index];
    if (!type) return UNUSABLE;
    // Keys are const even in a temporary.
    const writing = index === 0 && /map$|set$/.test(container.name) ? { ...outer, moves: false } : outer;
    const element = this.classify(container, type, 'out', !writing.moves);
    switch (element.kind) {
      case 'scalar': {
        const actual = underlying(type);
        return actual.kind === 'builtin' && actual.name === 'bool' ? 'nacre::writer::Bool' : 'nacre::writer::Scalar';
      }
      case 'string':
        return 'nacre::writer::String';
      case 'pointer':
        return instance('writer::Pointer', this.described(type));
      case 'object':
        return this.objectWriter(type, writing);
      case 'container': {
        const isObject = prefersObject(element.container) || (isConvertedBySwig(container) && isProxied(type));
        return isObject ? this.objectWriter(type, writing) : this.writer(element.container, writing);
      }
      case 'mapped': {
        const copies = !writing.moves && element.matched === type;
        if (copies && !this.copying.mayCopy(type)) return UNUSABLE;
        return instance('writer::Mapped', `nacre::Bare< ${spell(type)} >`, this.struct(writingCode(element, type, writing)), copies);
      }
      case 'unusable':
        return UNUSABLE;
    }
  }

  private objectWriter(type: Type, { moves }: Writing): string {
    // A class with a destructor of its own has no move constructor, so even moving it may copy.
    if (moves ? classOf(type)?.features.has('nocopy') : !this.copying.mayCopy(type)) return UNUSABLE;
    const { descriptors, destructions, settings } = this.context;
    const name = `nacre::Bare< ${spell(type)} >`;
    const descriptor = descriptors.of(pointerTo(type)).name;
    const needsDestruction = settings.proxies && !isProxied(type) && !destructions.has(descriptor);
    if (needsDestruction) destructions.set(descriptor, `nacre::delete_copy< ${name} >(address);`);
    return instance('writer::Object', name, this.described(pointerTo(type)), moves);
  }

  /** A descriptor cannot be a template's argument, but a struct that returns it can. */
  private described(pointer: Type | undefined, isCopyable = true): string {
    const descriptor = pointer ? this.context.descriptors.symbolOf(pointer) : 'NULL';
    return this.struct(`{ static const bool is_copyable = ${isCopyable}; static swig_type_info *type() { return ${descriptor}; } }`);
  }

  /** Equal text is one struct for the whole module. */
  private struct(text: string): string {
    let name = this.structs.get(text);
    if (name === undefined) {
      this.structs.set(text, (name = `nacre_element_${this.structs.size + 1}`));
      this.context.wrappers.push({ kind: 'own-code', code: `namespace { struct ${name} ${text.replaceAll(OWN_NAME, name)}; }` });
    }
    return name;
  }
}
