import { emitPerlModule } from '../emit/perl-module.js';
import { emitWrapper } from '../emit/wrapper-file.js';
import { buildModel } from '../model/build-model.js';
import type { Model } from '../model/declarations.js';
import { parse } from '../parse/parse.js';
import type { SyntaxTree } from '../parse/syntax.js';
import { planModule } from '../plan/plan-module.js';
import type { Dependency } from '../preprocess/files.js';
import { preprocess, type Preprocessed } from '../preprocess/preprocess.js';
import { Diagnostics } from '../source/diagnostics.js';
import { libraryDirectories, readLibraryFile } from '../source/installation.js';
import { isStackOverflow, LimitExceeded } from '../source/limits.js';
import type { Location } from '../source/location.js';
import { type Report, toReports } from '../source/report.js';
import type { Settings } from '../source/settings.js';
import { WarningFilter } from '../source/warning-filter.js';
import type { Options } from './options.js';

const LARGE_TOKEN_COUNT = 60_000;

export type Plan = ReturnType<typeof planModule>;

/**
 * The stages, for one input. Each method runs the stages before it unless it is given their result, and
 * returns undefined once there is an error. No result is kept, so that each can be freed when the next is made.
 */
export class Pipeline {
  readonly diagnostics = new Diagnostics();
  readonly settings: Settings;
  dependencies: readonly Dependency[] = [];
  onLargeInput: (() => void) | undefined;
  private pragmaFilters: readonly string[] = [];
  private inputStart: Location | undefined;
  private readonly library = libraryDirectories();

  /** `text` stands in for the contents of the input file, one character a byte. */
  constructor(
    readonly options: Options,
    private readonly text?: string,
  ) {
    this.settings = {
      cplusplus: options.cplusplus ?? false,
      moduleName: options.moduleName,
      proxies: options.proxies ?? true,
      constantSubs: options.constantSubs ?? false,
      staticLink: options.staticLink ?? false,
      exportAll: options.exportAll ?? false,
      compat: options.compat ?? false,
      features: new Map(Object.entries(options.features ?? {})),
      pod: options.pod ?? true,
      explainTypemaps: options.explainTypemaps,
    };
  }

  preprocessed(): Preprocessed | undefined {
    return this.stage('preprocessing', () => {
      const result = preprocess({ ...this.options, text: this.text, libraryDirectories: this.library }, this.diagnostics);
      const file = result.tokens.at(-1)?.file;
      if (result.tokens.length > LARGE_TOKEN_COUNT) this.onLargeInput?.();
      this.dependencies = result.dependencies;
      this.pragmaFilters = result.warningFilters;
      this.inputStart = file && { file, offset: 0, expansion: undefined };
      return result;
    });
  }

  syntax(): SyntaxTree | undefined {
    const tokens = this.preprocessed()?.tokens;
    return tokens && this.stage('parsing', () => parse(tokens, { cplusplus: this.settings.cplusplus }, this.diagnostics));
  }

  model(): Model | undefined {
    const tree = this.syntax();
    return tree && this.stage('resolving declarations', () => buildModel(tree, this.settings, this.diagnostics));
  }

  plan(model = this.model()): Plan | undefined {
    return model && this.stage('planning wrappers', () => planModule(model, this.settings, this.diagnostics));
  }

  /** In chunks, one character a byte. */
  wrapper(plan: Plan): string[] | undefined {
    return this.stage('writing the wrapper', () => emitWrapper(plan, (name) => readLibraryFile(name, this.library)));
  }

  perlModule(plan: Plan): string | undefined {
    return this.stage('writing the .pm', () => emitPerlModule(plan, (name) => readLibraryFile(name, this.library)));
  }

  /** What is to be shown so far. Under -Werror, any warning among them adds an error. */
  reports(): Report[] {
    const { warningFilters = [], allWarnings = false, warningsAreErrors } = this.options;
    const filter = new WarningFilter([...warningFilters, ...this.pragmaFilters], allWarnings);
    const shown = this.diagnostics.reported.filter((diagnostic) => filter.shows(diagnostic));
    if (warningsAreErrors && shown.length > 0 && !this.diagnostics.hasErrors) {
      shown.push({ severity: 'error', code: undefined, location: undefined, message: 'Warnings are errors under -Werror' });
    }
    return toReports(shown);
  }

  private stage<Result>(activity: string, work: () => Result): Result | undefined {
    try {
      const result = this.diagnostics.hasErrors ? undefined : work();
      return this.diagnostics.hasErrors ? undefined : result;
    } catch (error) {
      if (error instanceof LimitExceeded) this.diagnostics.error(error.location ?? this.inputStart, error.message);
      else if (process.env['NACRE_DEBUG']) throw error;
      else if (isStackOverflow(error)) this.diagnostics.error(this.inputStart, `This input is nested too deeply for ${activity}`);
      else {
        const message = `Internal error while ${activity}: ${error instanceof Error ? error.message : String(error)}`;
        this.diagnostics.error(this.inputStart, message, { hint: 'this is a fault in Nacre; NACRE_DEBUG=1 shows where it arose' });
      }
      return undefined;
    }
  }
}

export function hasErrors(reports: readonly Report[]): boolean {
  return reports.some((report) => report.severity === 'error');
}
