/** Puts questions to the dynamic loader, through the native addon in a child process. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { installationRoot } from '../../source/installation.js';
import { Failure } from '../failure.js';
import { perlProgram, run } from './toolchain.js';

const LOAD_TIMEOUT_SECONDS = 30;

const PERL_PROBE = String.raw`
  alarm ${LOAD_TIMEOUT_SECONDS};
  my $library = DynaLoader::dl_load_file(shift, 0) or die DynaLoader::dl_error(), "\n";
  print "\nmissing $_\n" for grep { !DynaLoader::dl_find_symbol($library, $_) } map { split } <STDIN>;`;

export interface MissingSymbol {
  /** As the linker has it. */
  readonly name: string;
  /** Demangled. */
  readonly readable: string;
}

export type Loader = (library: string, symbols: readonly string[]) => MissingSymbol[];

/** Builds the addon if installation did not. */
export function openLoader(scratch: string): Loader {
  const folder = path.join(installationRoot(), 'native/addon');
  const build = spawnSync(process.execPath, [path.join(folder, 'build.js'), scratch], { encoding: 'utf8' });
  if (build.status !== 0) throw new Failure(build.stderr.trim());
  const addon = build.stdout.trim();

  return (library, symbols) => {
    const answerFile = path.join(scratch, 'answer.json');
    const child = spawnSync(process.execPath, [path.join(folder, 'probe.js'), addon, library, answerFile], {
      input: JSON.stringify(symbols),
      stdio: ['pipe', 'ignore', 'ignore'],
      timeout: LOAD_TIMEOUT_SECONDS * 1000,
      killSignal: 'SIGKILL',
    });
    if (!existsSync(answerFile)) {
      const hasTimedOut = child.error !== undefined && 'code' in child.error && child.error.code === 'ETIMEDOUT';
      const ending = child.signal ? `crashed with ${child.signal}` : `exited with status ${child.status}`;
      throw new Failure(`While it was being loaded, a library ${hasTimedOut ? `hung for ${LOAD_TIMEOUT_SECONDS} seconds` : ending}`);
    }
    const answer = JSON.parse(readFileSync(answerFile, 'utf8')) as { missing: MissingSymbol[] } | { error: string };
    if ('error' in answer) throw new Failure(`The libraries cannot be loaded: ${answer.error}`);
    return answer.missing;
  };
}

function askPerl(library: string, symbols: readonly string[]): MissingSymbol[] {
  const { stdout } = run([perlProgram(), '-MDynaLoader', '-e', PERL_PROBE, library], 'The libraries cannot be loaded', symbols.join('\n'));
  const names = Array.from(stdout.matchAll(/^missing (\S+)$/gm), ([, name = '']) => name);
  const isMangled = names.some((name) => name.startsWith('_Z'));
  const readable = isMangled ? run(['c++filt'], 'C++ names cannot be demangled', `${names.join('\n')}\n`).stdout.split('\n') : names;
  return names.map((name, index) => ({ name, readable: readable[index] ?? name }));
}

/** For `init`, which must work without the addon: perl and c++filt then give the same answers, with less to say about a failure. */
export function anyLoader(scratch: string): Loader {
  try {
    return openLoader(scratch);
  } catch (error) {
    if (error instanceof Failure) return askPerl;
    throw error;
  }
}
