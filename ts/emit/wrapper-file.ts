import type { ModulePlan } from '../plan/module-plan.js';
import { cString } from '../typemaps/c-text.js';
import { OWN_CONTEXT, USER_CONTEXT, printWrapperItem } from './bodies.js';
import { hidePerlDeclarations, printMacroRemovals } from './perl-macros.js';
import { printRuntime, runtimePartsOf, type ReadLibraryFile } from './runtime.js';
import { renderSkeleton } from './skeleton.js';
import { tablesOf } from './tables.js';
import { Texts } from './texts.js';
import { printTypeNames, printTypeTable } from './type-table.js';

export function bootSymbol(moduleName: string): string {
  return `boot_${moduleName.replaceAll('::', '__')}`;
}

/** The C or C++ file, in chunks. */
export function emitWrapper(plan: ModulePlan, read: ReadLibraryFile): string[] {
  const texts = new Texts();
  const tables = tablesOf(plan, texts);
  const section = (name: keyof ModulePlan['sections']): string => plan.sections[name].map((code) => `${code}\n`).join('');
  const shared = { plan, cString, section, boot: bootSymbol(plan.module.name) };
  return [
    renderSkeleton('wrapper-head.c.ejs', shared, read),
    texts.print(),
    hidePerlDeclarations(printRuntime(runtimePartsOf(plan), read), plan, read),
    printMacroRemovals(plan, read),
    printTypeNames(plan.types),
    USER_CONTEXT,
    section('runtime'),
    section('header'),
    renderSkeleton('wrapper-middle.c.ejs', shared, read),
    OWN_CONTEXT,
    ...plan.wrappers.map(printWrapperItem),
    printTypeTable(plan.types),
    ...tables.map(({ definition }) => definition),
    renderSkeleton('wrapper-boot.c.ejs', { ...shared, installations: tables.map(({ installation }) => installation) }, read),
  ];
}
