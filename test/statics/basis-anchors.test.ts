import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unspell } from '../../src/model/name';
import { describeWith, SHARED } from '../support/requirements';
import { modules } from './basis-pages';

const MODULES = { signature: 'SIG', structure: 'STR', functor: 'FCT' };
const MEMBERS = {
  value: 'VAL',
  type: 'TY',
  datatype: 'TY',
  replication: 'TY',
  exception: 'EXN',
  structure: 'STR',
};

/** What a signature specifies in its own text, as `[qualifier, name, kind]`. */
function membersOf(signature, qualifier = '') {
  return (signature.specs ?? [])
    .filter(({ kind }) => kind in MEMBERS)
    .flatMap(({ kind, name, constructors = [], signature: inner }) => [
      [qualifier, name.text, MEMBERS[kind]],
      ...constructors.map((each) => [qualifier, each.name.text, 'TY']),
      ...(inner ? membersOf(inner, `${qualifier}${name.text}.`) : []),
    ]);
}

/** The addresses of each thing specified. A substructure's member may have two. */
function specified() {
  return modules.flatMap(({ kind, name, page, signature, parameters }) => {
    const owner = `${page}.html#${kind === 'functor' ? 'ARG' : 'SIG'}:${name.text}`;
    const members = membersOf(signature ?? parameters?.[0].signature ?? {});
    return [
      [`${page}.html#${name.text}:${MODULES[kind]}`],
      ...members.map(([qualifier, member, of]) => [
        `${owner}.${qualifier}${member}:${of}`,
        `${owner}.${member}:${of}`,
      ]),
    ];
  });
}

function published() {
  const lines = readFileSync(path.join(SHARED, 'reference/basis-anchors.txt'), 'utf8').split('\n');
  const anchors = lines.map((line) => unspell(line).replace(/:SPEC$/, ''));
  return new Set(anchors.filter((each) => /:(SIG|STR|FCT|VAL|TY|EXN)$/.test(each)));
}

const structures = (owner, names) => names.split(' ').map((name) => `${owner}.${name}:STR`);

describeWith(['shared'], 'the Basis and its published manual', () => {
  test('all that has an anchor is specified on that page', () => {
    const ours = new Set(specified().flat());
    // These pages name a substructure of OS or Posix, which is no module of the top level.
    expect([...published()].filter((anchor) => !ours.has(anchor)).sort()).toEqual([
      'os-file-sys.html#FileSys:STR',
      'os-io.html#IO:STR',
      'os-path.html#Path:STR',
      'os-process.html#Process:STR',
      'posix-error.html#Error:STR',
      'posix-file-sys.html#FileSys:STR',
      'posix-io.html#IO:STR',
      'posix-proc-env.html#ProcEnv:STR',
      'posix-process.html#Process:STR',
      'posix-signal.html#Signal:STR',
      'posix-sys-db.html#SysDB:STR',
      'posix-tty.html#TTY:STR',
    ]);
  });

  test('nothing else is, but the substructures that the manual gives no anchor', () => {
    const anchors = published();
    const rest = specified().filter((addresses) => !addresses.some((each) => anchors.has(each)));
    expect(rest.map(([address]) => address).sort()).toEqual(
      [
        ...structures('imperative-io-fn.html#ARG:ImperativeIO', 'Vector Array'),
        ...structures('prim-io-fn.html#ARG:PrimIO', 'Vector VectorSlice Array ArraySlice'),
        ...structures('stream-io-fn.html#ARG:StreamIO', 'Vector VectorSlice Array ArraySlice'),
        ...structures('real.html#SIG:REAL', 'Math'),
        ...structures('text-io.html#SIG:TEXT_IO', 'StreamIO'),
        ...structures('text.html#SIG:TEXT', 'Char String Substring CharVector CharArray'),
        ...structures('text.html#SIG:TEXT', 'CharVectorSlice CharArraySlice'),
      ].sort(),
    );
  });
});
