import type { SyntaxTree } from '../parse/syntax.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { Settings } from '../source/settings.js';
import { Builder } from './assemble/builder.js';
import { nameUnrequestedClasses, reportClassWarning } from './assemble/classes.js';
import { buildNamespaceEntry } from './assemble/namespaces.js';
import { collectFile } from './collect/statements.js';
import { Context } from './context.js';
import type { Item, Model, ModuleName } from './declarations.js';
import { readParameters } from './resolve/parse-text.js';
import { resolveInOrder } from './resolve/source-order.js';
import { typeOfAlias } from './resolve/types.js';
import { Rules } from './rules/rules.js';
import { applyRequests } from './templates/requests.js';
import type { NamedType } from './types.js';

/**
 * Three passes: collect every name; carry out %template and %extend; then resolve types and apply
 * the rules to what is wrapped. Gives nothing if the module has no name.
 */
export function buildModel(tree: SyntaxTree, settings: Settings, diagnostics: Diagnostics): Model | undefined {
  const context = new Context(settings, diagnostics);
  const entries = collectFile(context, tree.statements);
  const { moduleName } = settings;
  const module = context.module?.name ?? (moduleName === undefined ? undefined : { name: moduleName, packageName: moduleName });
  if (!module) {
    diagnostics.error(undefined, 'No module name specified using %module or -module.', {
      hint: 'begin the interface file with %module NAME',
    });
    return undefined;
  }
  applyRequests(context);
  resolveInOrder(context, Infinity);

  const builder = new Builder(context, new Rules(context));
  const items: Item[] = [];
  for (const entry of entries) buildNamespaceEntry(builder, entry, items);
  nameUnrequestedClasses(builder);
  for (const warning of context.deferredWarnings) reportClassWarning(builder, warning);
  return {
    module,
    options: context.module?.options ?? new Map(),
    imports: importedModules(context, module),
    items: [...builder.unseenTypes.declarations(), ...items],
    freeOperators: builder.freeOperators,
    aliases: publicAliases(context),
    declaredNames: context.declaredNames,
    readParameters: (text, location) => readParameters(context, text, location, context.endOfFile),
  };
}

function importedModules({ importedFiles }: Context, own: ModuleName): ModuleName[] {
  const byName = new Map(
    importedFiles.flatMap(({ module }) => (module && module.name !== own.name ? [[module.name, module] as const] : [])),
  );
  return [...byName.values()];
}

function publicAliases(context: Context): NamedType[] {
  return [...context.aliases].flatMap((alias) => {
    const instance = alias.scope.instance?.instance;
    const type = instance && !instance.request ? alias.type : typeOfAlias(context, alias);
    return type?.kind === 'named' && type.meaning.kind === 'alias' && type.name === alias.scope.prefix + alias.name ? [type] : [];
  });
}
