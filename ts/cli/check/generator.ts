import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Model } from '../../model/declarations.js';
import { renderReports } from '../../source/render.js';
import { Failure } from '../failure.js';
import type { Options } from '../options.js';
import { Pipeline } from '../pipeline.js';

export interface Generated {
  readonly model: Model;
  readonly wrapper: string;
  /** The user's files that were read. */
  readonly inputs: readonly string[];
}

/** Writes only the wrapper. Warnings are left for the real build to show. */
export function generateInto(scratch: string, options: Options): Generated {
  const pipeline = new Pipeline(options);
  const model = pipeline.model();
  const plan = model && pipeline.plan(model);
  const chunks = plan && pipeline.wrapper(plan);
  if (!model || !chunks) {
    const errors = pipeline.reports().filter((report) => report.severity === 'error');
    throw new Failure(`No wrapper can be generated:\n${renderReports(errors).trimEnd()}`);
  }
  const wrapper = path.join(scratch, options.cplusplus ? 'wrapper.cxx' : 'wrapper.c');
  writeFileSync(wrapper, chunks.join(''), 'latin1');
  return { model, wrapper, inputs: pipeline.dependencies.flatMap((dependency) => (dependency.isLibrary ? [] : dependency.path)) };
}
