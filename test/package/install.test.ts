import fs from 'node:fs';
import path from 'node:path';
import { fencedBlocks, readPage } from '../support/markdown';
import { describeWith, ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { followTutorial } from './tutorial';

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

describeWith(['git', 'npm', 'make', 'man'], 'installed outside the checkout', () => {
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
    'from %s, globally, the commands build a manual, and man finds their page',
    (_, origin) => {
      const home = new Workspace();
      succeed(home, `${INSTALL} -g --prefix "$PWD/a prefix" '${origin()}'`);
      expectToBuild(home.path('a prefix/bin'));
      // man looks beside each folder of PATH.
      const page = succeed(home, 'unset MANPATH; man mldoc', home.path('a prefix/bin'));
      expect(page).toContain('mk-mldoc-makefile');
    },
    LONG,
  );

  describe('from the tarball, in an empty folder', () => {
    let home: Workspace;
    let bin: string;

    beforeAll(() => {
      home = new Workspace();
      succeed(home, `${INSTALL} --prefix . '${repository.path('package.tgz')}'`);
      bin = home.path('node_modules/.bin');
    }, LONG);

    test(
      'the path from SML goes as its page says',
      async () => {
        const library = new Workspace();
        await followTutorial('docs/from-sml.md', library, usersEnvironment(bin));
        expect(library.read('_mldoc/HTML/counter.html')).toContain('advances it');
      },
      LONG,
    );

    describeWith(['pdflatex', 'man'], 'the path from a manual', () => {
      test(
        'goes as its page says',
        async () => {
          await followTutorial('docs/from-manual.md', home, {
            ...usersEnvironment(bin),
            MANWIDTH: '80',
            LC_ALL: 'C.UTF-8',
          });
          expect(home.read('stacks/HTML/stack.html')).toContain('id="SIG:STACK.push:VAL"');
          expect(home.read('stacks/Hardcopy/manual.pdf')).toMatch(/^%PDF-/);
        },
        LONG,
      );
    });

    test(
      "the library page's program passes the type checker and runs, as either kind of module",
      () => {
        const [{ text }] = fencedBlocks(readPage('docs/library.md'));
        const [imports, ...body] = text.replace("'doc'", "'manual'").split('\n');
        const program = `${imports}
          async function main() { ${body.join('\n')} }
          void main();
          // @ts-expect-error: there is no such format
          export const wrong: import('ml-doc').Format = 'troff';`;
        home.write('program.mts', program);
        home.write('program.cts', program);
        home.write(
          'manual/ML-Doc/int.mldoc',
          `<TITLE>Sums</TITLE><INTERFACE><HEAD>Sums</HEAD><STRUCTURE STRID="Sums">
          <SIGBODY><SPEC><VAL>double<TY>int -> int</STRUCTURE></INTERFACE>`,
        );
        const tools = path.join(ROOT, 'node_modules');
        succeed(
          home,
          `'${tools}/.bin/tsc' --strict --module node16 --target es2022 --lib es2022 \
            --typeRoots '${tools}/@types' --types node program.mts program.cts`,
        );
        for (const file of ['program.mjs', 'program.cjs']) {
          home.remove('manual/HTML');
          expect(succeed(home, `node ${file} 2>&1`)).toBe('Sums.double : int -> int\n');
          expect(home.read('manual/HTML/int.html')).toContain('double');
        }
      },
      LONG,
    );
  });

  test('the tarball has warm caches, types and the licences of what it bundles', () => {
    const names = succeed(repository, 'tar tzf package.tgz').split('\n');
    expect(names).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^package\/dist\/cache\/html-gen\.js\./),
        'package/LICENSE',
        'package/man/man1/mldoc.1',
        'package/dist/index.d.mts',
        'package/dist/types/index.d.ts',
      ]),
    );
    expect(repository.read('dist/THIRD-PARTY-LICENSES.txt')).toMatch(/^mustache [^]*Permission/m);
  });
});
