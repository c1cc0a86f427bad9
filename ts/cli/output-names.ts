import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import type { Options } from './options.js';

/** example.i gives example_wrap.c beside it, whatever the module is called. */
export function wrapperPath({ input, output, outputInCurrentDirectory, cplusplus, cplusplusExtension = 'cxx' }: Options): string {
  return output ?? withExtension(outputInCurrentDirectory ? basename(input) : input, `_wrap.${cplusplus ? cplusplusExtension : 'c'}`);
}

/** Foo::Bar gives Bar.pm, with no directory Foo. */
export function perlModulePath(options: Options, moduleName: string): string {
  const name = options.perlModule || `${moduleName.split('::').at(-1)}.pm`;
  return isAbsolute(name) ? name : join(options.outputDirectory ?? dirname(wrapperPath(options)), name);
}

export function withExtension(path: string, ending: string): string {
  return path.slice(0, path.length - extname(path).length) + ending;
}
