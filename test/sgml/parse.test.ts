import fs from 'node:fs';
import { positionOf, type Span } from '../../src/diagnostics/source';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { onsgmls, parse, realSources } from './support';

const ESIS = '(ML-DOC\n(TITLE\n-A \\|@LT\\| \\|name\\|\\nB\\\\\n)TITLE\n)ML-DOC\nC\n';
const SOURCE = '<TITLE>A &LT; &own;\nB\\</TITLE>\n';
const OWN = '<!ENTITY own SDATA "name">';

describe('mldoc parse', () => {
  test("finds a source's project from any folder", () => {
    const workspace = new Workspace({
      'm/Entities.sgml': OWN,
      'm/ML-Doc/sub/a.mldoc': SOURCE,
      'other/CATALOG': '',
    });
    for (const script of [
      'mldoc parse m/ML-Doc/sub/a.mldoc',
      'cd m && mldoc parse ML-Doc/sub/a.mldoc',
      'cd m/ML-Doc/sub && mldoc parse a.mldoc',
      'cd other && mldoc parse ../m/ML-Doc/sub/a.mldoc',
      'cd m && mldoc parse - < ML-Doc/sub/a.mldoc',
    ]) {
      expect({ script, ...workspace.shell(script) }).toEqual({
        script,
        status: 0,
        stdout: ESIS,
        stderr: '',
      });
    }
  });

  test('needs no project, and reads the entities beside a lone source', () => {
    const workspace = new Workspace({
      'one/a.mldoc': `<!DOCTYPE ML-DOC SYSTEM [<!ENTITY % e SYSTEM "e.ent">%e;]>${SOURCE}`,
      'one/e.ent': OWN,
      'two/a.mldoc': SOURCE,
      'two/Entities.sgml': OWN,
    });
    expect(workspace.mldoc('parse', 'one/a.mldoc').stdout).toBe(ESIS);
    expect(workspace.mldoc('parse', 'two/a.mldoc').stdout).toBe(ESIS);
  });

  test('after an error it exits 1, and does not claim that the source conforms', () => {
    const { status, stdout, stderr } = new Workspace({ 'a.mldoc': '<TITLE>A' }).mldoc(
      'parse',
      'a.mldoc',
    );
    expect(status).toBe(1);
    expect(stdout).toBe('(ML-DOC\n(TITLE\n-A\n)TITLE\n)ML-DOC\n');
    expect(stderr).toMatch(/^a\.mldoc:1:9: error: /);
  });
});

describeWith(['shared', 'onsgmls'], 'the real manuals', () => {
  test('all 65 valid sources have the ESIS that onsgmls gives', () => {
    const workspace = new Workspace();
    const sources = realSources();
    expect(sources).toHaveLength(65);
    for (const { text, entities } of sources) {
      workspace.write('Entities.sgml', entities);
      const { stdout, stderr } = onsgmls(text, workspace.root);
      expect(stderr).toBe('');
      expect(parse(text, { 'Entities.sgml': entities }).esis).toBe(stdout);
    }
  });

  test('the command agrees too, through the real catalog', () => {
    const workspace = Workspace.sharedManual('cml');
    const expected = onsgmls(workspace.read('ML-Doc/cml.mldoc'), workspace.root).stdout;
    expect(workspace.mldoc('parse', 'ML-Doc/cml.mldoc')).toEqual({
      status: 0,
      stdout: expected,
      stderr: '',
    });
  });

  test('barrier.mldoc has four faults', () => {
    const read = (name: string) => fs.readFileSync(`${SHARED}/manuals/cml/${name}`, 'utf8');
    const { problems } = parse(read('ML-Doc/barrier.mldoc'), {
      'Entities.sgml': read('Entities.sgml'),
    });
    expect(problems.map(({ place }) => positionOf(place as Span).line)).toEqual([23, 68, 87, 101]);
  });
});
