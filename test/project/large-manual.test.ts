import { Workspace } from '../support/workspace';

test("a manual that is large enough to change V8's flags draws no message from V8", () => {
  const page = '<TITLE>P</TITLE><SECTION><HEAD>P</HEAD><PP>Text.</SECTION>';
  const names = Array.from({ length: 1000 }, (_, number) => `ML-Doc/page-${number}.mldoc`);
  const project = new Workspace(Object.fromEntries(names.map((name) => [name, page])));
  const { status, stdout, stderr } = project.mldoc('check');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^Checked 1000 pages, 0 warnings/);
});
