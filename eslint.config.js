import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const stages = ['source', 'preprocess', 'parse', 'model', 'typemaps', 'plan', 'emit', 'cli'];

/** A stage imports only the stages before it. */
const stageOrder = stages.slice(0, -1).map((stage, index) => ({
  files: [`ts/${stage}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(${stages.slice(index + 1).join('|')})/`, message: `That stage comes after ${stage}.` }] },
    ],
  },
}));

export default typescript.config(
  { ignores: ['dist/', '**/build/', '**/.tap/', 'perl/share/', '**/blib/'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.strict] },
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'max-len': ['error', { code: 140, ignoreUrls: true, ignoreRegExpLiterals: true, ignoreTemplateLiterals: true }],
    },
  },
  ...stageOrder,
);
