/** One block comment, or line comments on consecutive lines. */
interface Comment {
  text: string;
  /** Line breaks since the previous comment or token. */
  readonly breaksBefore: number;
  breaksAfter: number;
}

const DOC_MARK = /^\/(?:\*[*!](?![*/])|\/[/!](?!\/))/;
const TRAILING_MARK = /^\/(?:\*[*!]|\/[/!])</;
const ABOUT_SOMETHING_ELSE = /[@\\](?:file|mainpage|page|defgroup|addtogroup|name)\b|^[/*!\s]+@[{}]|Copyright |SPDX-License/;
const RULE = /^[ \t]*[-=*/#_~]{4,}[ \t]*(?:\n|$)/gm;
const DEEPEST_INDENT = 80;

/** How much of a comment's start is searched for what it is about. */
const OPENING_LENGTH = 400;

/**
 * Picks a declaration's comment from the space before it, after it, and before its closing `;` or `,`. Doxygen's marks
 * come first, then a comment on the same line, one directly above, and last one directly below that has a blank line under it.
 */
export function documentationOf(before: string, after: string, beforeEnd = ''): string {
  if (!before.includes('/') && !after.includes('/') && !beforeEnd.includes('/')) return '';
  const above = commentAbove(before);
  const next = firstComment(beforeEnd.includes('/') ? beforeEnd : after);
  if (above && DOC_MARK.test(above.text)) return clean(above.text);
  if (next && (TRAILING_MARK.test(next.text) || (next.breaksBefore === 0 && next.breaksAfter > 0))) return clean(next.text);
  if (above) return clean(above.text);
  const isBelow = next?.breaksBefore === 1 && next.breaksAfter > 1 && !DOC_MARK.test(next.text) && !isAboutSomethingElse(next);
  return isBelow ? clean(next.text) : '';
}

function isAboutSomethingElse({ text }: Comment): boolean {
  return ABOUT_SOMETHING_ELSE.test(text.slice(0, OPENING_LENGTH));
}

function commentAbove(space: string): Comment | undefined {
  const comments = splitComments(space, Infinity);
  const last = comments.at(-1);
  if (!last || TRAILING_MARK.test(last.text) || isAboutSomethingElse(last)) return undefined;
  if (DOC_MARK.test(last.text)) return last;
  const endsPreviousLine = comments.length === 1 && last.breaksBefore === 0 && last.breaksAfter > 0 && !space.startsWith('/');
  return endsPreviousLine || last.breaksAfter > 1 ? undefined : last;
}

function firstComment(space: string): Comment | undefined {
  return splitComments(space, 1)[0];
}

function splitComments(space: string, limit: number): Comment[] {
  const comments: Comment[] = [];
  for (let from = 0; ;) {
    const start = space.indexOf('/', from);
    const breaks = countBreaks(space, from, start < 0 ? space.length : start);
    const previous = comments.at(-1);
    if (previous) previous.breaksAfter = breaks;
    if (start < 0) return comments;
    const isBlock = space[start + 1] === '*';
    const stop = isBlock ? space.indexOf('*/', start + 2) : space.indexOf('\n', start);
    from = stop < 0 ? space.length : stop + (isBlock ? 2 : 0);
    const text = space.slice(start, from);
    if (previous && !isBlock && breaks === 1 && continues(previous, text, space)) previous.text += `\n${text}`;
    else if (comments.length >= limit) return comments;
    else comments.push({ text, breaksBefore: breaks, breaksAfter: 0 });
  }
}

function continues({ text, breaksBefore }: Comment, line: string, space: string): boolean {
  if (!text.startsWith('//')) return false;
  if (TRAILING_MARK.test(text)) return TRAILING_MARK.test(line);
  return DOC_MARK.test(text) === DOC_MARK.test(line) && (breaksBefore > 0 || space.startsWith('/'));
}

function countBreaks(space: string, from: number, to: number): number {
  let count = 0;
  for (let index = from; index < to; index++) if (space[index] === '\n') count++;
  return count;
}

/** Drops the comment's markers, its left-hand column of stars, rules drawn in punctuation, and its common indentation. */
function clean(comment: string): string {
  const isBlock = comment.startsWith('/*');
  const body = isBlock ? comment.slice(2, -2).replace(/^[*!]+<?/, '') : comment.replace(/^\/\/+!?<?/gm, '');
  // Headers such as sqlite3.h are mostly comment, so whole texts are rewritten at once and never split into lines.
  const hasStars = isBlock && !/\n[ \t]*[^*\s]/.test(body);
  const text = hasStars ? body.replace(/\n[ \t]*\*+/g, '\n') : body;
  return dedent(text).replace(RULE, '').trim();
}

function dedent(text: string): string {
  let rest = text;
  for (let columns = 0; columns < DEEPEST_INDENT && rest.includes('\n') && !/\n\S/.test(rest); columns++) {
    const shifted = rest.replace(/\n[ \t]/g, '\n');
    if (shifted.length === rest.length) break;
    rest = shifted;
  }
  return rest;
}
