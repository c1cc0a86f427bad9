/**
 * Turns arbitrary bytes into POD that says the same. The result is pure ASCII, so it needs
 * no =encoding and cannot disagree with one that the module's author wrote.
 */
import { isUtf8 } from 'node:buffer';

const NOT_PRINTABLE = /[^\n -~]/;
const NEEDS_ESCAPE = /[<>]|[^\n -~]/gu;
const NOT_PLAIN = /[^ -;=?-~]/;
const NOT_ONE_LINE = /[^ -~]/;
const CONTROL = /[^\P{Cc}\n]/gu;
const CODE_START = /^\s*(?:[@\\](?:code(?:\{.*\})?|verbatim)|```\w*|<pre>|<blockquote><pre>)\s*$/;
const CODE_END = /^\s*(?:[@\\]end(?:code|verbatim)|```|<\/pre>|<\/pre><\/blockquote>)\s*$/;
const BLOCK_COMMAND =
  /^[@\\](brief|short|details|t?param|returns?|result|retval|throws?|note|warning|see|sa|since|deprecated)\b(?:\[[a-z, ]*\])?\s*/;
const WORD_COMMAND = /(^|\s)[@\\][acp] +(\w+)/g;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]|<li>)\s/;

const COMMAND_LABELS: Readonly<Record<string, string>> = {
  param: 'Parameter',
  tparam: 'Template parameter',
  return: 'Returns:',
  returns: 'Returns:',
  result: 'Returns:',
  retval: 'Returns:',
  throw: 'Throws:',
  throws: 'Throws:',
  note: 'Note:',
  warning: 'Warning:',
  see: 'See:',
  sa: 'See:',
  since: 'Since:',
  deprecated: 'Deprecated:',
};

/** Bytes that are not UTF-8 are taken as Latin-1, in which every byte means something. */
function decode(bytes: string): string {
  if (!NOT_PRINTABLE.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, 'latin1');
  const text = isUtf8(buffer) ? buffer.toString('utf8') : bytes;
  return text.replace(/\r\n?/g, '\n').replaceAll('\t', '    ').replace(CONTROL, '');
}

function escapeCharacter(character: string): string {
  if (character === '<') return 'E<lt>';
  return character === '>' ? 'E<gt>' : `E<${character.codePointAt(0)}>`;
}

function escapeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, escapeCharacter);
}

function oneLine(bytes: string): string {
  const text = decode(bytes);
  return text.includes('\n') ? text.replace(/\s+/g, ' ') : text;
}

/** Text for a heading, or for the inside of a paragraph. */
export function inline(bytes: string): string {
  return NOT_PLAIN.test(bytes) ? escapeText(oneLine(bytes)) : bytes;
}

export function code(bytes: string): string {
  return `C<${inline(bytes)}>`;
}

/** One line of code as a paragraph. */
export function codeLine(bytes: string): string {
  return NOT_ONE_LINE.test(bytes) ? codeBlock([oneLine(bytes)]) : `    ${bytes}\n\n`;
}

/** A verbatim paragraph has no escapes, so code with other characters than ASCII is set a line at a time. */
function codeBlock(lines: readonly string[]): string {
  const text = lines.map((line) => (line.trim() === '' ? '' : `    ${line.trimEnd()}`)).join('\n');
  if (text.trim() === '') return '';
  if (!NOT_PRINTABLE.test(text)) return `${text}\n\n`;
  return lines.map((line) => (line.trim() === '' ? '' : `C<${escapeText(line.trim())}>\n\n`)).join('');
}

function proseLine(line: string): string {
  const command = BLOCK_COMMAND.exec(line);
  let text = escapeText(command ? line.slice(command[0].length) : line).replace(WORD_COMMAND, '$1C<$2>');
  const label = COMMAND_LABELS[command?.[1] ?? ''];
  if (label) text = `${label} ${label.endsWith(':') ? text : text.replace(/^\w+(?![\w<])/, 'C<$&>:')}`.trimEnd();
  // Both perl and POD parsers read a line that starts with "=" as a command.
  return text.startsWith('=') ? `E<61>${text.slice(1)}` : text;
}

/** A doc comment as paragraphs, each with its blank line. Common Doxygen commands and code fences are understood. */
export function paragraphs(comment: string): string {
  if (comment === '') return '';
  let pod = '';
  let pending: string[] = [];
  let isCode = false;
  const flush = (): void => {
    if (pending.length > 0) pod += isCode ? codeBlock(pending) : `${pending.join('\n')}\n\n`;
    pending = [];
  };
  for (const line of decode(comment).split('\n')) {
    if ((isCode ? CODE_END : CODE_START).test(line)) {
      flush();
      isCode = !isCode;
    } else if (isCode) {
      pending.push(line);
    } else {
      const trimmed = line.trim();
      if (trimmed === '' || BLOCK_COMMAND.test(trimmed) || LIST_ITEM.test(trimmed)) flush();
      const text = proseLine(trimmed);
      if (text !== '') pending.push(text);
    }
  }
  flush();
  return pod;
}
