import type { ModulePlan } from '../plan/module-plan.js';
import { emitPod } from './pod.js';
import type { ReadLibraryFile } from './runtime.js';
import { renderSkeleton } from './skeleton.js';
import { bootSymbol } from './wrapper-file.js';

/** Perl runs a sub with one of these names as soon as it has compiled it. */
const SPECIAL_BLOCKS: ReadonlySet<string> = new Set(['BEGIN', 'END', 'INIT', 'CHECK', 'UNITCHECK']);

/** What SWIG's modules give the classes that name them as a base. With classes of its own, a module has these in C. */
const BASE_METHODS = Object.entries({
  TIEHASH: 'bless $_[1], $_[0]',
  FETCH: 'my $get = "swig_$_[1]_get"; $_[0]->$get',
  STORE: 'my $set = "swig_$_[1]_set"; $_[0]->$set($_[2])',
  CLEAR: '',
  FIRSTKEY: '',
  NEXTKEY: '',
  this: 'tied %{ $_[0] }',
});

/** With -const. They are in the .pm so that its own Perl code can use them as barewords. */
function constantSubs({ constants, constantSubs: isWanted, lowLevelPackage }: ModulePlan): Map<number, string[]> {
  const subs = new Map<number, string[]>();
  for (const { name, aliasAt, packageIndex } of isWanted ? constants : []) {
    const alias = packageIndex === 0 ? name : name.slice(aliasAt);
    const body = `() { $${lowLevelPackage}::${name} }`;
    const list = subs.get(packageIndex) ?? [];
    list.push(SPECIAL_BLOCKS.has(alias) ? `*${alias} = sub ${body};` : `sub ${alias} ${body}`);
    subs.set(packageIndex, list);
  }
  return subs;
}

export function emitPerlModule(plan: ModulePlan, read: ReadLibraryFile): string {
  const constants = constantSubs(plan);
  const packages = [plan.module.packageName, ...plan.classes.map(({ packageName }) => packageName)]
    .map((name, index) => ({ name, code: [...(constants.get(index) ?? []), ...(plan.packageCode[index] ?? [])] }))
    .filter(({ code }) => code.length > 0);
  const authorCode = plan.sections.perl.join('\n');
  const pod = plan.publicInterface ? emitPod(plan.publicInterface, authorCode) : '';
  const lastPodCommand = [...authorCode.matchAll(/^=([a-zA-Z]\w*)/gm)].at(-1)?.[1];
  const baseMethods = plan.classes.length === 0 && plan.lowLevelPackage !== plan.module.packageName ? BASE_METHODS : [];
  const data = {
    plan,
    baseMethods,
    packages,
    authorCode,
    pod,
    boot: bootSymbol(plan.module.name),
    leavesPodOpen: lastPodCommand !== undefined && lastPodCommand !== 'cut',
  };
  return renderSkeleton('module.pm.ejs', data, read);
}
