import { collectClass } from '../collect/classes.js';
import type { Cursor } from '../collect/cursor.js';
import { collectTemplate } from '../collect/templates.js';
import type { ClassEntity, TemplateDefinition } from '../entities.js';
import { bind, bindingOf } from './packs.js';

/** Gives an instance the member classes and class templates that are defined outside its template. `cursor` is in the instance. */
export function collectOutsideMembers(cursor: Cursor, entity: ClassEntity, chosen: TemplateDefinition): void {
  for (const { parameters, statement } of chosen.outsideMembers) {
    // Such a definition may call the template's parameters by other names.
    const scope = entity.members.withParameters();
    parameters.forEach(({ name, isPack }, index) => {
      bind(scope, name, bindingOf(entity.members, chosen.parameters[index]?.name ?? '')?.values ?? [], isPack);
    });
    const declaration = statement.kind === 'template' ? statement.declaration : statement;
    const syntax = declaration.kind === 'declaration' ? declaration.definition : undefined;
    const slot = entity.members.slots.get(syntax?.name?.last.name ?? '');
    if (statement.kind === 'template' && slot?.type?.kind === 'template') {
      scope.slots.set(slot.type.name, slot);
      collectTemplate({ ...cursor, scope, access: slot.type.access }, statement);
    } else if (statement.kind === 'declaration' && syntax?.kind === 'class' && slot?.tag?.kind === 'class') {
      slot.tag.members.parent = scope;
      collectClass({ ...cursor, access: slot.tag.access }, statement, syntax);
    }
  }
}
