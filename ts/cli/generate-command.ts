import { basename } from 'node:path';
import { emitExternalRuntime } from '../emit/external-runtime.js';
import { printTokens } from '../preprocess/print.js';
import { unicodeToBytes } from '../source/encoding.js';
import { libraryDirectories, libraryDirectory, nacreVersion, readLibraryFile } from '../source/installation.js';
import { renderReports } from '../source/render.js';
import type { Arguments } from './arguments.js';
import { claimedVersion, optionsOf, readArguments } from './command-line.js';
import { dependencyRuleText } from './dependency-rule.js';
import { Failure } from './failure.js';
import { wrapperPath } from './output-names.js';
import { outputsOf } from './outputs.js';
import { hasErrors, Pipeline } from './pipeline.js';
import { printForm, printTokenList } from './print-form.js';
import { writeError, writeOut } from './terminal.js';
import { type OutputFile, writeFiles } from './write-files.js';

const copyright = `Nacre is free software, under the same terms as Perl 5: the Artistic License 1.0 or the GNU GPL, version 1 or later.
What it generates belongs to its user.\n`;

/** All that SWIG's command line does. Returns the exit status. */
export async function runGenerate(argv: readonly string[], onLargeInput?: () => void): Promise<number> {
  const args = readArguments(argv);
  if (args.has('help')) writeOut(await (await import('./help.js')).helpText());
  else if (args.has('version')) writeOut(versionText(claimedVersion(args.last('fakeversion'))));
  else if (args.has('swiglib')) writeOut(`${libraryDirectory()}\n`);
  else if (args.has('copyright')) writeOut(copyright);
  else if (args.has('external-runtime')) {
    const path = args.last('external-runtime') || (args.last('o') ?? 'swigperlrun.h');
    writeFiles([{ path, chunks: [emitExternalRuntime((name) => readLibraryFile(name))] }], []);
  } else if (args.has('co')) checkOut(args);
  else return translate(args, onLargeInput);
  return 0;
}

/** Scripts take the first number after "SWIG Version", and some take the first number of all. */
function versionText(version: string): string {
  return `\nSWIG Version ${version}\n\nThis is Nacre ${nacreVersion()}, an independent generator of Perl modules, compatible with it.\n`;
}

function checkOut(args: Arguments): void {
  const { input, output = basename(input) } = optionsOf(args);
  let text: string;
  try {
    text = readLibraryFile(input);
  } catch {
    throw new Failure(`Unable to find '${input}' in Nacre's library`, `the library is ${libraryDirectory()}`);
  }
  writeFiles([{ path: output, chunks: [text] }], []);
  writeOut(`'${output}' checked out from Nacre's library.\n`);
}

function translate(args: Arguments, onLargeInput: (() => void) | undefined): number {
  const pipeline = new Pipeline(optionsOf(args));
  pipeline.onLargeInput = onLargeInput;
  const product = productOf(args, pipeline);
  const reports = pipeline.reports();
  const inputs = pipeline.dependencies.map(({ path }) => path);
  if (args.has('v')) {
    const searched = ['.', ...(pipeline.options.includeDirectories ?? []), ...libraryDirectories()];
    writeOut([...searched.map((path) => `Searching ${path}\n`), ...inputs.map((path) => `Read ${path}\n`)].join(''));
  }
  writeError(renderReports(reports, args.has('Fmicrosoft') ? 'microsoft' : 'standard'));
  if (product === undefined || hasErrors(reports)) return 1;
  if (typeof product === 'string') writeOut(product, 'latin1');
  else {
    writeFiles(product, inputs);
    if (args.has('v')) writeOut(product.map(({ path }) => `Wrote ${path}\n`).join(''));
  }
  return 0;
}

/** Text to print, or files to write. */
function productOf(args: Arguments, pipeline: Pipeline): string | readonly OutputFile[] | undefined {
  const { options } = pipeline;
  const form = args.last('print');
  if (form !== undefined) return formText(form, pipeline);
  if (args.has('debug-model')) writeOut(formText('model', new Pipeline(options)) ?? '', 'latin1');
  if (!args.has('E') && !args.has('M')) return outputsOf(pipeline)?.files;
  const preprocessed = pipeline.preprocessed();
  if (!preprocessed) return undefined;
  if (!args.has('M') || !options.dependencyRule) return printTokens(preprocessed.tokens.slice(preprocessed.preludeLength));
  const rule = unicodeToBytes(dependencyRuleText(options.dependencyRule, wrapperPath(options), pipeline.dependencies));
  return options.dependencyRule.file === undefined ? rule : [{ path: options.dependencyRule.file, chunks: [rule] }];
}

function formText(form: string, pipeline: Pipeline): string | undefined {
  if (form === 'tokens') {
    const preprocessed = pipeline.preprocessed();
    return preprocessed && printTokenList(preprocessed.tokens.slice(preprocessed.preludeLength));
  }
  if (form !== 'syntax' && form !== 'model' && form !== 'plan') {
    throw new Failure(`Option -print takes tokens, syntax, model or plan, not '${form}'`);
  }
  const data = pipeline[form]();
  return data && printForm(data);
}
