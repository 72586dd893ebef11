import fs from 'node:fs';
import path from 'node:path';
import { describeWith, ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

/** The environment of a user's shell: none of the checkout's commands, and no trace of `npm test`. */
function usersEnvironment(bin?: string) {
  const folders = process.env.PATH!.split(path.delimiter).filter((each) => !each.startsWith(ROOT));
  const ofThisRun = Object.keys(process.env).filter((name) =>
    /^npm_(?!config_)|^npm_config_local/.test(name),
  );
  return {
    ...Object.fromEntries(ofThisRun.map((name) => [name, undefined])),
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    PATH: [...(bin ? [bin] : []), ...folders].join(path.delimiter),
  };
}

function succeed(workspace: Workspace, script: string, bin?: string) {
  const { status, stdout, stderr } = workspace.run('sh', ['-ec', script], {
    env: usersEnvironment(bin),
  });
  if (status !== 0) throw new Error(`${script} exited ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';
const LONG = 600_000;

describeWith(['git', 'npm', 'make'], 'installed outside the checkout', () => {
  let repository: Workspace;
  let expected: Record<string, string>;

  // A repository of the working tree's files, so that packing disturbs no other test's `dist`.
  beforeAll(() => {
    repository = new Workspace();
    const listing = ['-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    for (const name of repository.run('git', listing).stdout.split('\0')) {
      if (fs.statSync(path.join(ROOT, name), { throwIfNoEntry: false })?.isFile()) {
        fs.cpSync(path.join(ROOT, name), repository.path(name));
      }
    }
    succeed(
      repository,
      `git init -q && git add -A
      git -c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false commit -qm Test`,
    );
    fs.symlinkSync(path.join(ROOT, 'node_modules'), repository.path('node_modules'));
    succeed(repository, 'npm pack && mv ml-doc-*.tgz package.tgz');

    const example = Workspace.example();
    example.mldoc('build');
    expected = example.snapshot('HTML', 'Info');
  }, LONG);

  function expectToBuild(bin: string) {
    for (const script of [
      'mldoc build',
      "find ML-Doc -name '*.mldoc' | mk-mldoc-makefile && make",
    ]) {
      const example = Workspace.example();
      succeed(example, script, bin);
      expect(example.snapshot('HTML', 'Info')).toEqual(expected);
    }
  }

  const origins = {
    'the tarball': () => repository.path('package.tgz'),
    'a git URL': () => `git+file://${repository.root}`,
  };

  test.each(Object.entries(origins))(
    'from %s, in a project, the commands build a manual',
    (_, origin) => {
      const project = new Workspace({ 'package.json': '{}' });
      succeed(project, `${INSTALL} '${origin()}'`);
      expectToBuild(project.path('node_modules/.bin'));
    },
    LONG,
  );

  test.each(Object.entries(origins))(
    'from %s, globally, the commands build a manual',
    (_, origin) => {
      const home = new Workspace();
      succeed(home, `${INSTALL} -g --prefix "$PWD/a prefix" '${origin()}'`);
      expectToBuild(home.path('a prefix/bin'));
    },
    LONG,
  );

  test('the tarball has warm caches, types and the licences of what it bundles', () => {
    const names = succeed(repository, 'tar tzf package.tgz').split('\n');
    expect(names).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^package\/dist\/cache\/html-gen\.js\./),
        'package/dist/index.d.mts',
        'package/dist/types/index.d.ts',
      ]),
    );
    expect(repository.read('dist/THIRD-PARTY-LICENSES.txt')).toMatch(
      /^yargs-parser [^]*Permission/m,
    );
  });
});
