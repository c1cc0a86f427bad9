import type { FunctionDeclaration, VariableDeclaration } from '../declarations.js';
import type { Insertion } from '../directives.js';
import type { ClassEntity } from '../entities.js';
import { spell } from '../type-spelling.js';
import { mangleName } from './code-text.js';

/** What %extend adds to a class is no C++ member, so `->` cannot reach it: the smart pointer gets an extension that forwards. */

export interface ArrowRoute {
  readonly pointer: ClassEntity;
  /** The class that was extended. */
  readonly owner: ClassEntity;
  /** How many times `operator->` is applied. */
  readonly hops: number;
}

function pointee({ pointer, owner, hops }: ArrowRoute, self: string): string {
  const type = spell(owner.type);
  const object = `(*const_cast< ${spell(pointer.type)} * >(${self}))${'.operator->()'.repeat(hops)}`;
  return `const_cast< ${type} * >(static_cast< const ${type} * >(${object}))`;
}

function forwardingName({ pointer }: ArrowRoute, name: string): string {
  return `${mangleName(pointer.declaration.qualifiedName)}_${mangleName(name)}`;
}

export function forwardFunction(route: ArrowRoute, declaration: FunctionDeclaration): FunctionDeclaration {
  const { extension, role, name } = declaration;
  const isStatic = role === 'static';
  const parameters = declaration.parameters.map((each, index) => (each.name === '' ? { ...each, name: `nacre_argument${index}` } : each));
  const passed = [...(isStatic ? [] : ['self']), ...parameters.map((each) => each.name)];
  const inner = extension?.body ?? `return ${extension?.cName}(${passed.join(', ')});`;
  const type = spell(route.owner.type);
  const body = isStatic
    ? `{ ${inner} }`
    : `{ ${type} *nacre_pointee = ${pointee(route, 'self')}; { ${type} *self = nacre_pointee; (void) self; ${inner} } }`;
  const allParameters = extension?.body === undefined ? parameters : (extension.allParameters ?? parameters);
  return { ...declaration, role: 'method', parameters, extension: { body, cName: forwardingName(route, name), allParameters } };
}

export function forwardVariable(route: ArrowRoute, declaration: VariableDeclaration): [Insertion, VariableDeclaration] {
  const cName = forwardingName(route, declaration.name);
  const original = declaration.extension?.cName;
  const code = [
    `#define ${cName}_get(nacre_self) ${original}_get(${pointee(route, 'nacre_self')})\n`,
    `#define ${cName}_set(nacre_self, nacre_value) ${original}_set(${pointee(route, 'nacre_self')}, nacre_value)\n`,
  ].join('');
  return [
    { kind: 'insert', location: declaration.location, section: 'header', code },
    { ...declaration, extension: { body: undefined, cName } },
  ];
}
