module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // By default one core is kept free, which on two cores means running a file at a time.
  maxWorkers: '100%',
  testTimeout: 120_000,
  transform: { '\\.(ts|m?js)$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // These packages are ES modules only, which Jest cannot load untransformed.
  transformIgnorePatterns: ['/node_modules/(?!(yargs-parser|parse5|entities)/)', '<rootDir>/dist/'],
};
