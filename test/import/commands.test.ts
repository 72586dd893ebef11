import fs from 'node:fs';
import path from 'node:path';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { shapeOf } from './shape';
import { flat } from './support';

const LIBRARY = path.join(__dirname, 'library');
const STACK = 'signature STACK = sig\n  val a : t\n  (* One. *)\n  val b : t\nend\n';

describe('mkdoc', () => {
  const workspace = new Workspace({ 'stack.sml': STACK });
  const mkdoc = (...args: string[]) => workspace.run('mkdoc', args, { input: STACK });

  test('reads standard input, and says which entity is needed', () => {
    const { status, stdout, stderr } = mkdoc('-a', '-c', 'A "B"', '-i', 'A', '+i', 'B');
    expect(status).toBe(0);
    expect(stdout).toBe(`<!DOCTYPE ML-DOC SYSTEM>

<COPYRIGHT OWNER="A &DQUOTE;B&DQUOTE;" YEAR=2023>
<VERSION YEAR=2023 MONTH=11 DAY=14>
<TITLE>The STACK signature</TITLE>

<INTERFACE>
<HEAD>The <CD/STACK/ signature</HEAD>

<SIGNATURE SIGID="STACK">
  <SIGBODY SIGID="STACK" FILE=STACK>
    <SPEC>
      <VAL>a<TY>t
      <COMMENT>
        <PP>One.
    <SPEC>
      <VAL>b<TY>t
  </SIGBODY>
  <SIGINSTANCE><ID>A
  <SIGINSTANCE OPAQUE><ID>B
</SIGNATURE>
</INTERFACE>
`);
    expect(stderr).toContain('<!ENTITY STACK SDATA "stack-sig.sml">');
  });

  test('wraps the signature as a structure or a functor', () => {
    expect(mkdoc('-b', '+s', 'Stack', '-o', 'out.mldoc', 'stack.sml').stdout).toBe('');
    expect(flat(workspace.read('out.mldoc'))).toContain(
      '<STRUCTURE STRID="Stack"><OPAQUE><SIGBODY SIGID="STACK" FILE=STACK><SPEC><VAL>a<TY>t<SPEC>',
    );
    expect(flat(mkdoc('-f', 'StackFn', 'E', 'ELEM').stdout)).toContain(
      '<FUNCTOR FCTID="StackFn"><ID>E</ID><ID>ELEM</ID><SIGBODY SIGID="STACK"',
    );
  });

  test.each([
    [['-f', 'F', 'X'], 'a name is missing'],
    [['-s', '-a'], 'not the name of a module'],
    [['-s', 'A', '+s', 'B'], 'only one'],
    [['-a', '-b'], 'only one'],
    [['a.sml', 'b.sml'], 'unexpected argument'],
  ])('refuses %j', (args, message) => {
    expect(mkdoc(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('reports input with no signature', () => {
    expect(workspace.run('mkdoc', [], { input: 'val x = 1' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('found no signature'),
    });
  });
});

describe('mldoc import', () => {
  test('makes a site in one command, which agrees with its sources', () => {
    const workspace = new Workspace();
    const result = workspace.mldoc('import', LIBRARY, '--into', 'doc', '--build', '--strict');
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toContain('Open doc/HTML/index.html');
    expect(workspace.read('doc/HTML/index.html')).toContain('href="rope.html"');
    const heap = workspace.read('doc/HTML/heap.html');
    expect(heap).toContain('Taking items out');
    expect(heap).toContain('list.html#SIG:LIST.hd:VAL');
    expect(workspace.mldoc('check', 'doc', '--strict', '--against', LIBRARY)).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('overwrites nothing without --force', () => {
    const workspace = new Workspace({ 'stack.sml': STACK });
    const again = (...args: string[]) =>
      workspace.mldoc('import', 'stack.sml', '--into', 'doc', ...args);
    expect(again().status).toBe(0);
    expect(again().status).toBe(0);
    workspace.write('doc/ML-Doc/stack.mldoc', 'mine');
    workspace.remove('doc/CATALOG');
    const before = workspace.snapshot('doc');
    expect(again()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/stack\.mldoc.*exists[^]*--force/),
    });
    expect(workspace.snapshot('doc')).toEqual(before);
    expect(again('--force', '--comments', 'after').status).toBe(0);
    expect(flat(workspace.read('doc/ML-Doc/stack.mldoc'))).toContain('<VAL>a<TY>t<COMMENT>');
  });

  test('imports the rest after a syntax error, and fails', () => {
    const workspace = new Workspace({ 'a.sml': 'signature A = sig\n  val x :\n  val y : t\nend' });
    const result = workspace.mldoc('import', 'a.sml', '--into', 'doc', '--build');
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.sml:3:3: error'),
    });
    expect(workspace.read('doc/HTML/a.html')).toContain('SIG:A.y:VAL');
  });

  test.each([
    ['gone.sml', 'cannot find'],
    ['empty', 'found no `.sml`'],
    ['core.sml', 'found no signature'],
  ])('writes nothing for %s', (source, message) => {
    const workspace = new Workspace({ 'empty/README': '', 'core.sml': 'val _ = 1' });
    expect(workspace.mldoc('import', source, '--into', 'doc')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(workspace.exists('doc')).toBe(false);
  });
});

test('mldoc init starts a project that builds, and overwrites nothing', () => {
  const workspace = new Workspace();
  expect(workspace.mldoc('init', 'a & <b>').stdout).toContain("mldoc build 'a & <b>'");
  expect(workspace.mldoc('build', 'a & <b>', '--strict', '--format', 'html,sigs')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(workspace.read('a & <b>/Sigs/greeting-sig.sml')).toContain('val greet');
  workspace.write('Config.cfg', '# mine');
  expect(workspace.mldoc('init').status).toBe(1);
  expect(workspace.exists('ML-Doc')).toBe(false);
});

describeWith(['shared'], 'ORD_MAP', () => {
  test('survives mkdoc -a and extract-sig, and its runs share their descriptions', () => {
    const sample = path.join(SHARED, 'samples/ord-map-sig.sml');
    const workspace = new Workspace();
    const { stderr } = workspace.run('mkdoc', ['-a', '-o', 'ML-Doc/ord-map.mldoc', sample]);
    workspace.write('Entities.sgml', /<!ENTITY.*>/.exec(stderr)![0]);
    expect(workspace.run('extract-sig', ['ML-Doc/ord-map.mldoc'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(shapeOf(workspace.read('Sigs/ord-map-sig.sml'))).toEqual(
      shapeOf(fs.readFileSync(sample, 'utf8')),
    );
    expect(flat(workspace.read('ML-Doc/ord-map.mldoc'))).toMatch(
      /<SPEC><VAL>unionWith<TY>[^<]*<VAL>unionWithi<TY>[^<]*<COMMENT><PP>return a map whose/,
    );
  });
});
