import type { VariableDeclaration } from '../../model/declarations.js';
import { CONST, pointerTo, qualified } from '../../model/type-operations.js';
import type { Type } from '../../model/types.js';
import { Matcher } from '../../typemaps/matcher.js';
import { attributeOf, isFromLibrary, type Typemap } from '../../typemaps/typemap.js';
import type { PlanContext } from '../context.js';
import { containerOf, isProxied } from './shapes.js';

/** Whether a member is a container that Perl sees as a copy: it has no Perl class, and the user has no typemap for its address. */
export function crossesAsData({ name, type, extension }: VariableDeclaration, { typemaps }: PlanContext): boolean {
  const container = containerOf(type);
  if (!container || extension || (isProxied(type) && container.shape !== 'optional')) return false;
  const find = (method: string, crossing: Type): Typemap | undefined =>
    new Matcher(typemaps, [{ name, type: crossing }]).at(method)?.typemap;
  const byReference = find('out', { kind: 'reference', isRvalue: false, target: qualified(type, CONST) });
  const byAddress = ['in', 'out'].flatMap((method) => find(method, pointerTo(type)) ?? []);
  return byReference !== undefined && attributeOf(byReference, 'data') !== undefined && byAddress.every(isFromLibrary);
}
