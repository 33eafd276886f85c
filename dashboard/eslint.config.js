import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';

const message = 'Users’ text must stay text: use a Lit template or textContent.';

export default [
  { ignores: ['target/'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: 'error',
      'no-console': 'error',
      'no-eval': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-imports': ['error', { patterns: [{ group: ['**/unsafe-*', '**/static.js'], message }] }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property, message })),
      ],
    },
  },
];
