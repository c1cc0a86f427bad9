import { delimiter } from 'node:path';
import { standards } from '../preprocess/predefined.js';
import { swigVersion } from '../source/installation.js';
import { type Arguments, parseArguments, splitWords } from './arguments.js';
import { Failure } from './failure.js';
import type { DependencyRule, Options } from './options.js';
import { writeOut } from './terminal.js';

type Environment = Readonly<Record<string, string | undefined>>;

/** The flags of $SWIG_FEATURES, then those of the command line. Throws a Failure for a bad one. */
export function readArguments(argv: readonly string[], environment: Environment = process.env): Arguments {
  return parseArguments([...splitWords(environment['SWIG_FEATURES'] ?? ''), ...argv]);
}

/** What a SWIG command line asks for. Throws a Failure for a bad one. */
export function optionsFromArgv(argv: readonly string[], environment: Environment = process.env): Options {
  return optionsOf(readArguments(argv, environment), environment);
}

export function optionsOf(args: Arguments, environment: Environment = process.env): Options {
  const { has, all, last } = args;
  return {
    ...inputOptions(args, environment),
    moduleName: last('module'),
    proxies: !has('noproxy'),
    constantSubs: has('const'),
    staticLink: has('static'),
    exportAll: has('exportall'),
    compat: has('compat'),
    pod: !has('nopod'),
    features: featuresOf(args),
    output: last('o'),
    outputDirectory: last('outdir'),
    outputInCurrentDirectory: has('outcurrentdir'),
    cplusplusExtension: last('cppext'),
    headerOutput: last('oh'),
    perlModule: has('nopm') ? false : last('pm'),
    dependencyRule: dependencyRuleOf(args),
    warningFilters: all('w'),
    allWarnings: has('Wall'),
    warningsAreErrors: has('Werror'),
    explainTypemaps: has('explain-typemaps') ? (line) => writeOut(`${line}\n`, 'latin1') : undefined,
  };
}

function inputOptions({ files, has, all, last }: Arguments, environment: Environment): Options {
  const [input, extra] = files;
  if (input === undefined) throw new Failure('Must specify an input file', "as in 'nacre -perl example.i'; see 'nacre --help'");
  if (extra !== undefined) throw new Failure(`Two input files are given, '${input}' and '${extra}'`, '%include one from the other');
  const standard = last('std');
  if (standard !== undefined && !standards.has(standard)) {
    throw new Failure(`Unrecognized standard -std=${standard}`, `there are ${[...standards.keys()].join(', ')}`);
  }
  if (standard !== undefined && standard.startsWith('c++') !== has('c++')) {
    throw new Failure(`Option -std=${standard} ${has('c++') ? 'does not go with' : 'needs'} -c++`);
  }
  const version = claimedVersion(last('fakeversion')).split('.').map((part) => part.padStart(2, '0')).join('').padEnd(6, '0');
  return {
    input,
    cplusplus: has('c++'),
    standard,
    includeDirectories: all('I').filter((directory) => directory !== '-'),
    besideIncluder: !all('I').includes('-'),
    // Not in place of our library, since the variable may be left pointing at SWIG's.
    fallbackDirectories: (environment['SWIG_LIB'] ?? '').split(delimiter).filter(Boolean),
    defines: [...(has('fakeversion') ? [`SWIG_VERSION=0x${version}`] : []), ...all('D')],
    undefines: all('U'),
    libraryFiles: all('l'),
    includeAll: has('includeall'),
    importAll: has('importall'),
    ignoreMissing: has('ignoremissing'),
    errorsAreWarnings: has('cpperraswarn'),
  };
}

export function claimedVersion(fake: string | undefined): string {
  if (fake !== undefined && !/^\d\d?(\.\d\d?){0,2}$/.test(fake)) {
    throw new Failure(`Option -fakeversion needs a version such as 4.0.2, not '${fake}'`);
  }
  return fake ?? swigVersion;
}

const featureFlags = [
  'directors', 'naturalvar', 'copyctor', 'nodefaultctor', 'nodefaultdtor', 'nodirprot', 'nocontract', 'noexcept',
] as const;

function featuresOf({ has, all }: Arguments): Record<string, string> {
  const settings = [...featureFlags.filter(has), ...all('features').flatMap((list) => list.split(',')).filter(Boolean)];
  return Object.fromEntries(
    settings.map((setting) => {
      const [name = '', ...value] = setting.split('=');
      return [name === 'directors' ? 'director' : name, value.length > 0 ? value.join('=') : '1'];
    }),
  );
}

function dependencyRuleOf({ has, all, last }: Arguments): DependencyRule | undefined {
  if (!has('M') && !has('MD')) return undefined;
  return { file: last('MF'), targets: all('MT'), omitLibrary: has('omit-library'), phonyTargets: has('MP') };
}
