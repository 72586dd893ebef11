import fs from 'node:fs';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';

const queue = (specs: string) => `signature QUEUE = sig type t ${specs} end\n`;
const ODD = `it's a "lib"/-a b.sml`;

describeWith(['git'], 'mldoc diff REVISION:PATH', () => {
  const workspace = new Workspace({
    'beside/key.sml': 'signature KEY = sig type key end',
    'repo/lib.mlb': '$(SML_LIB)/basis/basis.mlb ../beside/key.sml src/queue.sml',
    'repo/.gitattributes': 'src export-ignore\n',
    [`repo/${ODD}`]: queue(''),
  });
  const sh = (script: string, ...args: string[]) =>
    workspace.spawn('sh', [
      '-c',
      `mkdir -p tmp; export TMPDIR="$PWD/tmp"; cd repo; ${script}`,
      'sh',
      ...args,
    ]);
  const diff = (...args: string[]) => sh('mldoc diff "$@"', ...args);
  const step = (...args: string[]) => JSON.parse(diff('--json', ...args).stdout).step;
  const GIT = 'git -c user.name=A -c user.email=a@example.org -c commit.gpgsign=false';

  beforeAll(() => {
    sh('git init -q');
    const releases = {
      'v1.0.0': 'val size : t -> int',
      'v1.1.0': 'val size : t -> int val empty : t',
      'v2.0.0': 'val size : t -> word val empty : t',
    };
    for (const [tag, specs] of Object.entries(releases)) {
      workspace.write('repo/src/queue.sml', queue(specs));
      expect(sh(`git add -A && ${GIT} commit -qm "$1: done" && git tag "$1"`, tag).status).toBe(0);
    }
    workspace.write('repo/src/queue.sml', `(* Edited. *) ${queue(releases['v2.0.0'])}`);
  });
  test('Ctrl-C ends it in silence, and leaves nothing behind', () => {
    // This git interrupts its caller and itself, as a terminal would, once there is a folder.
    const git = `#!/bin/sh\n[ "$1" = cat-file ] && kill -INT $PPID $$\nexec "$REAL_GIT" "$@"\n`;
    workspace.write('stand-in/git', git);
    fs.chmodSync(workspace.path('stand-in/git'), 0o755);
    const call =
      'REAL_GIT=$(command -v git) PATH="$PWD/../stand-in:$PATH" mldoc diff v1.0.0:src src';
    expect(sh(`${call}; echo $?`)).toMatchObject({ stdout: '130\n', stderr: '' });
    expect(fs.readdirSync(workspace.path('tmp'))).toEqual([]);
  });

  test('names each step, and leaves nothing behind', () => {
    expect(step('v1.0.0:lib.mlb', 'v1.1.0:lib.mlb')).toBe('minor');
    expect(step('v1.1.0:lib.mlb', 'v2.0.0:lib.mlb')).toBe('major');
    expect(step('v2.0.0:lib.mlb', 'lib.mlb')).toBe('patch');
    expect(sh('git status --short').stdout).toBe(' M src/queue.sml\n');
    expect(fs.readdirSync(workspace.path('tmp'))).toEqual([]);
    expect(workspace.read('beside/key.sml')).toContain('KEY');
  });

  test("takes and gives places in git's spelling", () => {
    const { stdout } = sh(`cd src; mldoc diff --json 'HEAD^{/v1.1.0: done}:./queue.sml' queue.sml`);
    expect(JSON.parse(stdout).changes).toMatchObject([
      { old: { file: 'HEAD^{/v1.1.0: done}:src/queue.sml', line: 1 }, new: { file: 'queue.sml' } },
    ]);
  });

  test('odd revisions and paths stay text', () => {
    sh('git update-ref "refs/tags/$1" HEAD; git update-ref refs/tags/-x HEAD', `a'b"$(c)`);
    expect(step(`a'b"$(c):${ODD}`, ODD)).toBe('patch');
    expect(step('--', '-x:src/../lib.mlb', 'lib.mlb')).toBe('patch');
  });

  test.each([
    ['v9:lib.mlb', 'unknown-revision'],
    ['--output=out:lib.mlb', 'unknown-revision'],
    ['v1.0.0..v2.0.0:lib.mlb', 'unknown-revision'],
    ['v1.0.0:nothing.mlb', 'not-in-revision'],
    ['v1.0.0:../beside/key.sml', 'not-in-revision'],
  ])('%s is refused', (old, code) => {
    const { status, stdout, stderr } = diff('--', old, 'lib.mlb');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.startsWith(`${old}: error: `) && stderr).toContain(`[${code}]`);
  });

  test('says that git is missing', () => {
    const { stderr } = sh(
      'own=$(command -v mldoc); PATH= "$1" "$own" diff v1.0.0:lib.mlb lib.mlb',
      process.execPath,
    );
    expect(stderr).toMatch(/git is not installed.*\[git-failed\]/);
  });

  test('reads a submodule as the revision has it', () => {
    workspace.write('repo/sub/a.sml', queue('val a : t'));
    const commit = `git add -A 2>/dev/null && ${GIT} commit -qm Sub`;
    sh(`(cd sub && git init -q && ${commit}) && ${commit}`);
    workspace.write('repo/sub/a.sml', queue(''));
    sh(`cd sub && ${commit}`);
    expect(step('HEAD:sub', 'sub')).toBe('major');
  });
});
