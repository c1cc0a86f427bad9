import type { Location } from '../../source/location.js';
import type { Insertion } from '../directives.js';
import type { DeclaratorEntity } from '../entities.js';
import { findNamed } from '../resolve/visibility.js';
import type { Scope } from '../scope.js';
import type { NamedType, Type } from '../types.js';

/** The standard's own names, and those reserved to the compiler. */
const ALWAYS_GLOBAL = /^(?:_|(?:u?int\w+|s?size|ptrdiff|wchar|char\d+|time|off)_t$|FILE$|va_list$|[SAHC]V$)/;

interface Use {
  readonly namespace: Scope;
  readonly location: Location;
}

/**
 * A header's namespace may use a type from a header that the interface does not read. The wrapper knows it only by
 * its bare name, so the compiler is asked to look that up in the namespace, and to make it known at file scope.
 */
export class UnseenTypes {
  private readonly uses = new Map<string, Use>();
  /** A typedef would get in the way of `struct name`. */
  private readonly tags = new Set<string>();

  note({ scope, syntax: { location }, isExtension, instance }: DeclaratorEntity, type: Type): void {
    const { namespace } = scope;
    const isInHeader = !location.file.isLibrary && !/\.(?:i|swg)$/.test(location.file.path);
    const isCertain = namespace.parent !== undefined && isInHeader && !isExtension && !instance && !scope.instance;
    findNamed(type, (named) => {
      if (named.keyword) this.tags.add(named.name);
      else if (isCertain && isUnseen(named) && !this.uses.has(named.name)) this.uses.set(named.name, { namespace, location });
      return false;
    });
  }

  declarations(): Insertion[] {
    return [...this.uses].flatMap(([name, { namespace, location }]): Insertion[] => {
      if (this.tags.has(name)) return [];
      let opened = '';
      for (let scope = namespace; scope.parent; scope = scope.parent) opened += `using namespace ::${scope.prefix.slice(0, -2)}; `;
      const lookup = `namespace nacre_unseen_${name} { ${opened}typedef ${name} nacre_type; }`;
      const code = `#ifndef ${name}\n${lookup}\ntypedef nacre_unseen_${name}::nacre_type ${name};\n#endif\n`;
      return [{ kind: 'insert', location, section: 'wrapper', code }];
    });
  }
}

function isUnseen({ name, meaning, templateArguments, isRooted }: NamedType): boolean {
  return (
    meaning.kind === 'unknown' && !meaning.isClass && !templateArguments && !isRooted && /^\w+$/.test(name) && !ALWAYS_GLOBAL.test(name)
  );
}
