import type { MacroExpansion } from '../source/location.js';
import type { Context } from './context.js';
import { Lexer, type Origin } from './lexer.js';
import type { MacroArguments, TextMacro } from './macro.js';
import { mangle, spellLine, spellLines, stringize } from './spelling.js';
import { compileTemplate, type Conversion, type TextPiece } from './text-template.js';

/** A lexer over the body of a %define with its arguments in place. Its tokens point into the definition. */
export function substituteText(macro: TextMacro, args: MacroArguments, expansion: MacroExpansion, context: Context): Lexer {
  let template = context.templates.get(macro);
  if (!template) context.templates.set(macro, (template = compileTemplate(macro)));
  const { file, offset } = macro.bodyAt;
  const origins: [Origin, ...Origin[]] = [{ start: 0, location: { file, offset, expansion }, isCopy: true }];
  const lastParameter = (macro.parameters?.length ?? 0) - 1;
  const expandedTexts: (string | undefined)[] = [];
  let text = '';

  const add = (pieces: readonly TextPiece[]): void => {
    for (const piece of pieces) {
      const start = text.length;
      if (piece.kind === 'optional') {
        if (args.expanded(lastParameter).length > 0) add(piece.pieces);
      } else if (piece.kind === 'text') {
        origins.push({ start, location: { file, offset: offset + piece.offset, expansion }, isCopy: true });
        text += piece.text;
      } else {
        const { index, conversion } = piece;
        origins.push({ start, location: args.written(index)[0] ?? expansion.usedAt, isCopy: false });
        text += conversion === 'expanded' ? (expandedTexts[index] ??= convert(args, index, conversion)) : convert(args, index, conversion);
      }
      // Tokens are counted as they are read; this is for the text, which may be one enormous string or block.
      context.spend((text.length - start) >> (piece.kind === 'text' ? 4 : 2), expansion.usedAt);
    }
  };
  add(template);
  return new Lexer(text, origins, context.diagnostics);
}

function convert(args: MacroArguments, index: number, conversion: Conversion): string {
  const written = args.written(index);
  const onlyString = written.length === 1 && written[0]?.kind === 'string' ? written[0].text : undefined;
  switch (conversion) {
    case 'expanded':
      return spellLines(args.expanded(index));
    case 'written':
      return spellLines(written);
    case 'after-comma':
      return written.length > 0 ? `, ${spellLines(written)}` : '';
    case 'stringized':
      return stringize(written);
    case 'backquoted':
      return onlyString ?? stringize(written);
    case 'unquoted':
      return onlyString?.slice(1, -1) ?? spellLine(written);
    case 'mangled':
      return mangle(written);
    case 'mangled-string':
      return `"${mangle(written)}"`;
  }
}
