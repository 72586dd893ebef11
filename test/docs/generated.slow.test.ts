import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

test('the generated pages are current', () => {
  const check = 'cd "$0" && node_modules/.bin/tsx scripts/docs.ts --check';
  const result = new Workspace().spawn('sh', ['-c', check, ROOT]);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
});
