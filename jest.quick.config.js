/** `npm run test:quick`: all but `*.slow.test.ts` and the tests inside `describeWith`. */
const config = require('./jest.config');

module.exports = {
  ...config,
  testPathIgnorePatterns: ['\\.slow\\.test\\.ts$'],
  globals: { QUICK: true },
};
