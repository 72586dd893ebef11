import { GeneratedManual } from '../../bench/manual';
import { describeWith } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';
import { expectSameAsBuild, MAKES, runMake, section, smallProject, writeMakefile } from './support';

const AWKWARD = [
  'two words',
  'café',
  'a$b',
  '$(shell touch INJECTED)',
  '$(touch INJECTED)',
  '${:!touch INJECTED!}',
  '`touch INJECTED`',
  'x; touch INJECTED;',
  `'; touch INJECTED; '`,
  '"quoted"',
  '#hash',
  '100%',
  'a:b=c',
  '-rf',
  '*',
  '[x]{y}',
  'back\\#slash',
  'odd folder/ lead',
];

for (const program of MAKES) {
  describeWith([program], `file names under ${program}`, () => {
    test('a source may have any name, which is never run', () => {
      const project = smallProject(
        Object.fromEntries(AWKWARD.map((name) => [`ML-Doc/${name}.mldoc`, section('Odd')])),
      );
      const inputs = project.list();
      const make = (...args: string[]) => runMake(project, program, ...args);
      writeMakefile(project);
      expect(make().status).toBe(0);
      expectSameAsBuild(project);
      expect(make('MLDOC_BIN=/nowhere')).toMatchObject({ status: 0, stderr: '' });

      project.write('ML-Doc/a$b.mldoc', section('Odd', 'Text. And more.'));
      project.remove('HTML/*.html');
      expect(make('-j4').ran['html-gen']).toEqual(['*', 'a$b']);

      expect(make('clean').status).toBe(0);
      project.remove('Makefile', '.mldoc-state');
      expect(project.list()).toEqual(inputs);
    });

    test('so may a folder, a template and the commands', () => {
      const odd = `it's $(touch INJECTED) #1; 50%: "x"`;
      const project = smallProject({ [`${odd}.template`]: '<BODY>first &body;' });
      project.write('templates.cfg', `HTML-Gen { Template ${JSON.stringify(`${odd}.template`)} }`);
      project.run('ln', ['-s', BIN, `${odd} bin`]);
      writeMakefile(project, '-html', `site ${odd}`, '-info', `#${odd}`, '-bin', `./${odd} bin`);
      expect(runMake(project, program).status).toBe(0);
      project.write(`${odd}.template`, '<BODY>second &body;');
      expect(runMake(project, program).status).toBe(0);
      expect(project.read(`site ${odd}/top.html`)).toContain('second');
      expect(project.exists(`#${odd}/HTML.info`)).toBe(true);
      expect(project.exists('INJECTED')).toBe(false);
    });

    test('5,000 sources overflow no command line', () => {
      const folder = `ML-Doc/${'a-long-folder-name/'.repeat(3)}`;
      const names = Array.from({ length: 5000 }, (_, number) => `${folder}page-${number}.mldoc`);
      const project = new Workspace(Object.fromEntries(names.map((name) => [name, section('P')])));
      writeMakefile(project);
      expect(project.run(program, ['Info/HTML.info'])).toMatchObject({ status: 0, stderr: '' });
      expect(project.list('Info')).toHaveLength(5001);
      expect(project.run(program, ['clean'])).toMatchObject({ status: 0, stderr: '' });
      expect(project.exists('Info')).toBe(false);
    });
  });
}

describeWith(['make'], 'GNU make', () => {
  test('takes a quoted name as a goal', () => {
    const project = smallProject({ 'ML-Doc/a b$c#d:e%f.mldoc': section('Odd') });
    writeMakefile(project);
    expect(project.run('make', ['HTML/a b$c#d:e%f.html']).status).toBe(0);
    expect(project.exists('HTML/a b$c#d:e%f.html')).toBe(true);
  });

  test('rebuilds everything under -B, and nothing under -n', () => {
    const project = new Workspace(Object.fromEntries(new GeneratedManual(5).files()));
    writeMakefile(project);
    expect(project.run('make', ['-n']).status).toBe(0);
    expect(project.exists('Info')).toBe(false);
    expect(project.run('make', ['-s']).stdout).toBe('');
    expect(runMake(project, 'make', '-B').ran['html-gen']).toHaveLength(5);
  });
});
