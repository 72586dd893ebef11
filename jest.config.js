/** These packages are ES modules only, which Jest cannot load untransformed. */
const ES_MODULES = [
  'parse5',
  'entities',
  '(mdast|micromark|unist|character)[a-z-]*',
  'ccount',
  'decode-named-character-reference',
  'devlop',
  'escape-string-regexp',
  'github-slugger',
  'longest-streak',
  'markdown-table',
  'zwitch',
];

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // By default one core is kept free, which on two cores means running a file at a time.
  maxWorkers: '100%',
  testTimeout: 120_000,
  transform: { '\\.(ts|m?js)$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
};
