import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { ELEMENTS, unusedElements } from './elements';

function buildStrictly(formats: string) {
  const project = Workspace.example();
  const { status, stderr } = project.mldoc('build', '--strict', '--format', formats);
  expect(stderr).not.toMatch(/(error|warning):/);
  expect(status).toBe(0);
  return project;
}

test('the top level is in every format, and no index takes it for a structure', () => {
  const project = Workspace.example();
  expect(project.mldoc('build', '--format', 'html,man').status).toBe(0);
  expect(project.read('Man/man3/top-level.3sml')).toContain('inspect');
  expect(project.read('HTML/index-val.html')).toContain('inspect');
  expect(project.read('HTML/index-struct.html')).not.toContain('<code>top-level');
});

test('the example uses all 124 elements', () => {
  expect(ELEMENTS).toHaveLength(124);
  expect(unusedElements(Workspace.example())).toEqual([]);
});

test.each([
  ['html', 'HTML/collections/functors/search-fn.html'],
  ['latex', 'Hardcopy/collections/functors/search-fn.tex'],
  ['proof', 'Proof/collections/functors/search-fn.tex'],
  ['sigs', 'Sigs/collections/functors/search-sig.sml'],
  ['man', 'Man/man3/SearchFn.3sml'],
])('the example builds as %s with no warning', (format, output) => {
  expect(buildStrictly(format).read(output)).toContain('Exhausted');
});

describeWith(['pdflatex'], 'the example in print', () => {
  test('builds with no warning', () => {
    expect(buildStrictly('pdf').read('Hardcopy/manual.pdf')).toMatch(/^%PDF-/);
  }, 120_000);
});

describeWith(['poly'], "the example's signatures", () => {
  test.each([
    ['without comments', 'mldoc build --format sigs'],
    ['with comments', "extract-sig -comments $(find ML-Doc -name '*.mldoc')"],
  ])('compile under Poly/ML %s', (_, command) => {
    const project = Workspace.example();
    expect(project.shell(command).status).toBe(0);
    const loaded = project.read('signatures.sml').match(/(?<="Sigs\/)[^"]+/g);
    expect(loaded?.sort()).toEqual(project.list('Sigs'));

    const check = 'functor Both (structure P : PATTERN structure S : SET) = struct end;';
    project.write('check.sml', `use "signatures.sml"; ${check} print "compiled";`);
    expect(project.run('poly', ['--script', 'check.sml'])).toEqual({
      status: 0,
      stdout: 'compiled',
      stderr: '',
    });
  });
});
