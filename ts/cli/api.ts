import type { Report } from '../source/report.js';
import { Failure, failureReport } from './failure.js';
import type { Options } from './options.js';
import { outputsOf } from './outputs.js';
import { hasErrors, Pipeline } from './pipeline.js';
import { writeFiles } from './write-files.js';

export { renderReports } from '../source/render.js';
export type { Place, Report, ReportNote } from '../source/report.js';
export { optionsFromArgv } from './command-line.js';
export { run } from './main.js';
export type { DependencyRule, Options } from './options.js';

export interface GeneratedFile {
  readonly path: string;
  readonly contents: Uint8Array;
}

export interface Result {
  /** False if any report is an error. Then there are no files, and none on disk has changed. */
  readonly ok: boolean;
  readonly moduleName: string | undefined;
  /** The wrapper, then the .pm, then whatever else was asked for. */
  readonly files: readonly GeneratedFile[];
  readonly reports: readonly Report[];
  /** Every file that was read. */
  readonly dependencies: readonly string[];
}

/** Generates a module, and writes its files unless `write` is false. Faults in the input are reported, not thrown. */
export function generate(options: Options & { readonly write?: boolean | undefined }): Result {
  const pipeline = new Pipeline(options);
  const outputs = outputsOf(pipeline);
  const reports = pipeline.reports();
  const dependencies = pipeline.dependencies.map(({ path }) => path);
  try {
    if (outputs && !hasErrors(reports) && options.write !== false) writeFiles(outputs.files, dependencies);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reports.push(failureReport(error));
  }
  const ok = outputs !== undefined && !hasErrors(reports);
  const files = ok ? outputs.files.map(({ path, chunks }) => ({ path, contents: Buffer.from(chunks.join(''), 'latin1') })) : [];
  return { ok, moduleName: outputs?.moduleName, files, reports, dependencies };
}
