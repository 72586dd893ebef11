import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parse } from 'parse5';
import { page, signaturePage } from '../compare/support';
import { describeWith, ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

const schema = JSON.parse(fs.readFileSync(path.join(ROOT, 'docs/manual.schema.json'), 'utf8'));
const validate = new Ajv({ strictTypes: false }).compile(schema);

function build(workspace: Workspace, formats = 'json') {
  const { status, stderr } = workspace.mldoc('build', '--format', formats);
  expect(status === 0 || stderr).toBe(true);
  const manual = JSON.parse(workspace.read('JSON/manual.json'));
  validate(manual);
  expect(validate.errors).toBeNull();
  return manual;
}

/** Every object in some JSON. */
function objectsIn(value): Record<string, never>[] {
  if (typeof value !== 'object') return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)];
}

function anchorsIn(node): string[] {
  const own = node.attrs?.filter(({ name }) => name === 'id').map(({ value }) => value) ?? [];
  return [...own, ...(node.childNodes ?? []).flatMap(anchorsIn)];
}

/** Checks that each URL leads to an anchor of the site, and each position to its name. */
function expectTrue(workspace: Workspace) {
  const objects = objectsIn(build(workspace, 'html,json'));
  const known = JSON.stringify(schema);
  const fields = new Set(objects.flatMap(Object.keys));
  expect([...fields].filter((field) => !known.includes(`"${field}":{`))).toEqual([]);
  const pages = new Map<string, string[]>();
  const documented = objects.filter(({ url }) => url);
  expect(documented.length).toBeGreaterThan(50);
  // Members from the Basis Library have the position of what names their signature.
  const gained = new Set(
    objects.flatMap(({ signature, members }) => (signature ? objectsIn(members) : [])),
  );
  const faults = documented.filter((each) => {
    const { name, url, source } = each;
    const [file, anchor] = (url as string).split('#').map(decodeURIComponent);
    if (!pages.has(file)) pages.set(file, anchorsIn(parse(workspace.read(`HTML/${file}`))));
    const { file: written, line, column } = source;
    const lines = workspace.read(written).split('\n');
    const text = lines[line - 1].slice(column - 1);
    return (
      !pages.get(file)?.includes(anchor) ||
      (!gained.has(each) && /^\w/.test(name) && !text.replace(/^\w+ID="?/, '').startsWith(name))
    );
  });
  expect(faults.map(({ url }) => url)).toEqual([]);
}

const FILES = {
  'Config.cfg': 'Title "All kinds" HTML { BaseURL "example.org/doc" }',
  'ML-Doc/all.mldoc': signaturePage(
    'ALL',
    '<INCLUDE><ID>BASE</ID><WHERETYPE><ID>key<TY>int</WHERETYPE></INCLUDE>',
    '<SUBSTRUCT>Sub<SIGBODY><SPEC><EQTYPE>e</SIGBODY></SUBSTRUCT>',
    "<TYPE><TYPARAM>'a<ID>pair<TY>'a * 'a",
    '<DATATYPE><ID>d<CONS>A<CONS>B<TY>int<COMMENT><PP>Holds a number.</DATATYPE>',
    '<DATATYPEDEF><ID>b</ID><ID>bool</ID></DATATYPEDEF>',
    '<SHARING TYPE><ID>Sub.e<EQU><ID>b</SHARING>',
    '<EXN>Bad<TY>string',
    `<VAL>&LT;&LT;<TY>(int * int) -> int<RAISES><EXNREF STRID="General"/Overflow/
      <COMMENT><PROTOTY>a &LT;&LT; b</PROTOTY><PP>shifts "<ARG/a/". Two steps:<ENUM><ITEM><PP>one<ITEM><PP>two</ENUM>
      <EXAMPLE><PP>So:<CODE>
let
  val x = 1
</CODE></EXAMPLE><QUESTION><PP>Is it right?</QUESTION>`,
  ),
  'ML-Doc/sub dir/f.mldoc': page(
    '<FUNCTOR FCTID=F><ID>X</ID><ID>ALL</ID><OPAQUE><ID>ALL</ID></FUNCTOR>',
    '<PP>Makes one. Slowly.',
  ),
};

describe('a manual with every kind of member', () => {
  const workspace = new Workspace(FILES);
  let manual;
  beforeAll(() => void (manual = build(workspace)));

  test('is written as version 1 has it', () => {
    expect(manual).toEqual(
      JSON.parse(fs.readFileSync(path.join(__dirname, 'version-1.json'), 'utf8')),
    );
  });

  test('is read from version 1, with fields and kinds that may come later', () => {
    const later = JSON.parse(fs.readFileSync(path.join(__dirname, 'version-1.json'), 'utf8'));
    later.modules[0].members.push({ kind: 'novel' });
    later.modules[0].novel = true;
    workspace.write('later.json', JSON.stringify(later));
    expect(JSON.parse(workspace.mldoc('diff', 'later.json', '.', '--json').stdout).changes).toEqual(
      [],
    );
  });

  test('has the same bytes when built from another folder', () => {
    const other = new Workspace(FILES);
    workspace.mldoc('build', other.root, '--format', 'json');
    expect(other.read('JSON/manual.json')).toBe(workspace.read('JSON/manual.json'));
  });

  test.each([
    ['"version": 1', '"version": 2', 'in version 2 of the JSON format, and the last known is 1'],
    ['"format"', '"name"', '`format` must be `"mldoc-manual"`'],
    ['"type": "string"', '"type": "->"', '`modules[0].members[6].type` must be an SML type'],
    ['"members": [', '"members": [null,', '`modules[0].members[0]` must be an object'],
    [/"modules"[^]*/, '"modu', 'its syntax is wrong, or it is cut short'],
  ])('is refused with %s as %s', (text, replacement, message) => {
    workspace.write('bad.json', workspace.read('JSON/manual.json').replace(text, replacement));
    expect(workspace.mldoc('diff', 'bad.json', '.')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('is left as it was while a source has an error', () => {
    const before = workspace.read('JSON/manual.json');
    workspace.write('ML-Doc/all.mldoc', '<TITLE>');
    expect(workspace.mldoc('build', '--format', 'json').status).toBe(1);
    expect(workspace.read('JSON/manual.json')).toBe(before);
  });
});

test('a signature of the Basis Library has members, whose types are right with the structure opened', () => {
  const specs = [
    '<INCLUDE><ID>MONO_ARRAY',
    "<TYPE><TYPARAM>'a<ID>list",
    '<SUBSTRUCT>T<ID>TIME</SUBSTRUCT>',
  ];
  const [module] = build(new Workspace({ 'ML-Doc/s.mldoc': signaturePage('S', ...specs) })).modules;
  const [included, , time] = module.members;
  const types = ({ members }) => Object.fromEntries(members.map(({ name, type }) => [name, type]));
  expect(included.signature).toBe('MONO_ARRAY');
  expect(types(included)).toMatchObject({
    sub: 'array * int -> elem',
    fromList: 'elem List.list -> array',
  });
  expect(types(time)).toMatchObject({ toSeconds: 'time -> LargeInt.int' });
});

test("the example's URLs and positions are true", () => expectTrue(Workspace.example()));

describeWith(['shared'], 'the real manuals', () => {
  test('SML/NJ Library', () => expectTrue(Workspace.sharedManual('smlnj-lib')));
  test('Concurrent ML', () => expectTrue(Workspace.validCml()));
});
