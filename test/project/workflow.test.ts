import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';

const WORKFLOW = '.github/workflows/documentation.yml';
const library = (members: string, folder = '.') => ({
  [`${folder}/lib.mlb`]: 'local hidden.sml in a.sml end',
  [`${folder}/hidden.sml`]: 'structure Hidden = struct end',
  [`${folder}/a.sml`]: `structure A = struct ${members} end`,
});

test('a library gets the workflow alone, and an edited one is kept', () => {
  const project = new Workspace(library('val x = 1'));
  const before = project.list();
  expect(project.mldoc('init', '--ci', 'github').stdout).toContain('npm pack');
  expect(project.list()).toEqual([WORKFLOW, ...before]);
  expect(project.mldoc('init', '--ci', 'github').status).toBe(0);
  project.write(WORKFLOW, 'mine');
  expect(project.mldoc('init', '--ci', 'github').stderr).toContain('[would-overwrite]');
  expect(project.read(WORKFLOW)).toBe('mine');
});

test('a folder with no sources gets a manual too', () => {
  const project = new Workspace();
  expect(project.mldoc('init', 'doc', '--ci', 'github').status).toBe(0);
  expect(project.exists('doc/ML-Doc/index.mldoc')).toBe(true);
  expect(project.read(WORKFLOW)).toContain('mldoc check ./doc ');
});

test('a folder whose name GitHub would evaluate is refused', () => {
  const project = new Workspace(library('', '${{ x }}'));
  expect(project.mldoc('init', '${{ x }}', '--ci', 'github').stderr).toContain(
    '[unfit-for-workflow]',
  );
  expect(project.exists('.github')).toBe(false);
});

test('a problem is one annotation, whatever its text', () => {
  const project = new Workspace({
    'lib/a,b.mlb': 'a.sml\n"$(50%)/b.sml"',
    'lib/a.sml': 'structure A = struct end',
  });
  const env = { GITHUB_WORKSPACE: project.path('lib') };
  const args = ['check', 'lib/a,b.mlb', '--message-format', 'github', '--strict'];
  const { status, stderr } = project.run('mldoc', args, { env });
  expect(stderr).toMatch(
    /^::warning file=a%2Cb.mlb,line=2,endLine=2,col=1,endColumn=14,title=unknown-path-variable::lib\/a,b.mlb:2:1: [^\n]*50%25[^\n]*%0Ahelp: [^\n]*\n$/,
  );
  expect(status).toBe(1);
});

describeWith(['actionlint'], 'actionlint', () => {
  test.each(['.', "it's a: #lib"])('accepts the workflow for the folder %s', (folder) => {
    const project = new Workspace(library('', folder));
    project.mldoc('init', folder, '--ci', 'github');
    expect(project.run('actionlint', [WORKFLOW])).toMatchObject({ status: 0, stdout: '' });
  });
});

describeWith(['git', 'bash'], "the workflow's scripts", () => {
  test.each(['.', "it's a lib"])(
    'check, compare and publish the releases in %s',
    (folder) => {
      const project = new Workspace(library('val x = 1', `work/${folder}`));
      const sh = (script: string, env = {}) =>
        project.spawn('bash', ['-eo', 'pipefail', '-c', script], { env });
      const git = 'git -c user.name=test -c user.email=test@example.org -C work';
      sh(
        'git init -q --bare origin && git init -q work && git -C work remote add origin ../origin',
      );
      project.mldoc('init', `work/${folder}`, '--ci', 'github');

      /** Tags a commit, and runs the named steps in a fresh clone until one fails. */
      const release = (tag: string, members: string) => {
        for (const [file, text] of Object.entries(library(members, `work/${folder}`)))
          project.write(file, text);
        sh(
          `${git} add -A; ${git} commit -qm ${tag}; ${git} tag ${tag}; ${git} push -q origin HEAD ${tag}`,
        );
        sh(`rm -rf run temp summary; mkdir temp; git clone -q --branch ${tag} origin run`);
        const env = {
          GITHUB_REF_TYPE: 'tag',
          GITHUB_REF_NAME: tag,
          RUNNER_TEMP: project.path('temp'),
          GITHUB_STEP_SUMMARY: project.path('summary'),
        };
        const steps = [
          ...project.read(`run/${WORKFLOW}`).matchAll(/name: (.*)\n +run: \|\n((?: {10}.*\n)+)/g),
        ];
        expect(steps).toHaveLength(3);
        return steps.find(([, , script]) => sh(`cd run\n${script}`, env).status !== 0)?.[1];
      };

      expect(release('v1.0.0', 'val x = 1')).toBeUndefined();
      expect(release('v1.1.0', 'val y = 1')).toBe('Compare with the last tag');
      expect(project.read('summary')).toContain('removed `val x : int`');
      expect(release('v2.0.0', 'val z = 1')).toBeUndefined();
      const published = sh('git -C origin ls-tree --name-only gh-pages').stdout.split('\n');
      expect(published).toEqual(expect.arrayContaining(['1.0.0', '2.0.0', 'latest', 'index.html']));
      expect(published).not.toContain('lib.mlb');
    },
    120_000,
  );
});
