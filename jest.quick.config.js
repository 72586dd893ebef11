/** `npm run test:quick`: all but property tests, `*.slow.test.ts` and those inside `describeWith`. */
const config = require('./jest.config');

module.exports = {
  ...config,
  testPathIgnorePatterns: ['\\.(property|slow)\\.test\\.ts$'],
  globals: { QUICK: true },
};
