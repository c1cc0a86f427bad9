import type { Context } from '../context.js';
import { basesOf } from './bases.js';
import { typeOfAlias } from './types.js';

/** Deeper than ordinary resolutions go, and well short of the limit. */
const LONG_CHAIN = 32;

/** Resolves the typedefs and bases before `position`, in order, so that a long chain of them goes one link at a time. */
export function resolveInOrder(context: Context, position: number): void {
  const { chainLinks: links } = context;
  context.isResolvingInOrder = true;
  for (let link = links[context.nextLink]; link; link = links[++context.nextLink]) {
    if (((link.kind === 'class' && link.definition) || link).position >= position) break;
    if (link.kind === 'class') basesOf(context, link);
    else typeOfAlias(context, link);
  }
  context.isResolvingInOrder = false;
}

/** For a chain that is met at its far end, as by a %template. */
export function shortenChain(context: Context, position: number): void {
  if (context.limiter.depth >= LONG_CHAIN && !context.isResolvingInOrder) context.limiter.afresh(() => resolveInOrder(context, position));
}
