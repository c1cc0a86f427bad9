import type { TypePlan } from '../plan/module-plan.js';
import { cString } from '../typemaps/c-text.js';

/** The names by which code refers to the descriptors, which come before the user's headers. */
export function printTypeNames(types: readonly TypePlan[]): string {
  const places = new Map(types.flatMap(({ names }, index) => names.map((name) => [name, index])));
  return [...places].map(([name, index]) => `#define SWIGTYPE${name} (nacre_types + ${index})\n`).join('');
}

function printFunctions({ casts, destruction }: TypePlan, index: number): string {
  const converters = casts.map(({ conversion }, at) =>
    conversion === undefined ? '' : `NACRE_CONVERTER(nacre_cast_${index}_${at}) { ${conversion} }\n`,
  );
  const rows = casts.map(({ target, conversion, isTerminal }, at) => {
    return `{ nacre_types + ${target}, ${conversion === undefined ? 'NULL' : `nacre_cast_${index}_${at}`}, ${Number(isTerminal)} }, `;
  });
  const list = casts.length === 0 ? '' : `static const nacre_cast nacre_casts_${index}[] = { ${rows.join('')}{ NULL, NULL, 0 } };\n`;
  return converters.join('') + list + (destruction === undefined ? '' : `NACRE_DESTROYER(nacre_destroy_${index}) { ${destruction} }\n`);
}

function printRow({ names, spellings, proxyClass, casts, destruction, isWrappedHere, isHandle }: TypePlan, index: number): string {
  const fields = [
    cString(`${names.join('\0')}\0`),
    cString(spellings.join('|')),
    proxyClass === undefined ? 'NULL' : cString(proxyClass),
    casts.length === 0 ? 'NULL' : `nacre_casts_${index}`,
    destruction === undefined ? 'NULL' : `nacre_destroy_${index}`,
    [isWrappedHere && 'NACRE_WRAPPED_HERE', isHandle && 'NACRE_HAS_DESTRUCTOR'].filter(Boolean).join(' | ') || '0',
  ];
  return `  { ${fields.join(', ')} },\n`;
}

export function printTypeTable(types: readonly TypePlan[]): string {
  return `${types.map(printFunctions).join('')}
static const nacre_type_row nacre_type_rows[] = {
${types.map(printRow).join('')}  { NULL, NULL, NULL, NULL, NULL, 0 }
};\n\n`;
}
