/** No damage to any input ends a command in a stack trace or a hang. */
import fs from 'node:fs';
import fc from 'fast-check';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { mutated } from './mutations';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Runs whole commands on each case, in one process: starting Node would take most of the time. */
const DRIVER = `const fs = require('node:fs');
const { commands, cases } = JSON.parse(fs.readFileSync(0, 'utf8'));
process.setMaxListeners(0);
(async () => {
  for (const [index, files] of cases.entries()) {
    fs.writeSync(2, '\\0' + index + '\\n');
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(name, text);
    for (const [command, ...args] of commands) {
      await require(process.argv[2] + '/dist/' + command + '.js').main(args);
      if (process.exitCode > 1) fs.writeSync(2, 'wrong call\\n');
    }
  }
  process.exitCode = 0;
})();`;

const FORMATS = '--format html,latex,proof,sigs,man,json';
const SOURCE = 'ML-Doc/collections/fifo.mldoc';

let built: Workspace;
beforeAll(() => {
  built = Workspace.example();
  built.write('driver.js', DRIVER);
  built.write('LIST', `# Two sources.\n${SOURCE} !tex\nML-Doc/guide/costs.mldoc\n`);
  built.write(
    'page.template',
    `<HTML><HEAD><TITLE>&title;</TITLE>\n<LINK REL="up" HREF="&parent.url;">\n<BODY>\n<!-- A page. -->
    <TABLE><TR><TD>&doc.date; &copy; <A HREF="&toc.url">Contents</A>\n<TD>&body;\n</TABLE>\n`,
  );
  built.write('Config.cfg', `${built.read('Config.cfg')}HTML-Gen { Template "page.template" }\n`);
  built.write('heap.sml', fs.readFileSync(`${ROOT}/test/import/library/heap-sig.sml`));
  expect(built.mldoc('build', '--format', 'html,json').status).toBe(0);
});

/** Each case damages one of the `groups`, every file of it, and has the other files as they were. */
function survives(groups: string[][], commands: string[], runs: number) {
  const workspace = Workspace.copyOf(built.root);
  const clean = Object.fromEntries(groups.flat().map((name) => [name, built.read(name)]));
  const damage = groups.map((names) =>
    fc.record(Object.fromEntries(names.map((name) => [name, mutated(clean[name])]))),
  );
  const samples = fc.sample(fc.oneof(...damage), { numRuns: runs * SCALE, seed: SEED });
  // Random damage may all be harmless. This is not, and shows that the commands read the files.
  const ruined = Object.fromEntries(groups.flat().map((name) => [name, '<(* "']));
  const damaged = [...samples, ruined];
  const input = JSON.stringify({
    commands: commands.map((command) => command.split(' ')),
    cases: damaged.map((files) => ({ ...clean, ...files })),
  });
  // A hang ends at the limit on processor time, which a busy machine does not use up.
  const script = `ulimit -t ${60 * SCALE}; node driver.js "$0" 2>log >/dev/null`;
  const { status } = workspace.run('sh', ['-c', script, ROOT], { input, env: { MLDOC_DEBUG: 1 } });
  const logs = workspace.read('log').split('\0').slice(1);
  const faults = logs.flatMap((log) => log.match(/^(?:wrong call|.*\n {4}at .*\n.*)/m) ?? []);
  expect([...new Set(faults)]).toEqual([]);
  expect({ status, cases: logs.length }).toEqual({ status: 0, cases: damaged.length });
  expect(logs.at(-1)).toContain(': error: ');
}

test('sources', () => {
  const sources = built.list().filter((name) => name.endsWith('.mldoc'));
  survives([sources], [`mldoc check ${FORMATS}`], 6);
});

test('settings, catalog, entities, list, template, bibliography and external info', () => {
  const names = 'Config.cfg CATALOG Entities.sgml LIST page.template references.bib';
  const groups = [...names.split(' '), 'External/check.info'].map((name) => [name]);
  survives(groups, [`mldoc check --files LIST ${FORMATS}`], 14);
});

test('a master info file', () => {
  const commands = [
    'merge-info Info/HTML.info',
    `html-gen ${SOURCE}`,
    `latex-gen -info Info/HTML.info ${SOURCE}`,
    'html-index -all',
    'html-toc',
  ];
  survives([['Info/HTML.info']], commands, 8);
});

test('SML sources and manual.json', () => {
  const commands = ['mkdoc -b heap.sml', 'mldoc diff JSON/manual.json heap.sml'];
  survives([['heap.sml'], ['JSON/manual.json']], commands, 12);
});

test('what an earlier build left', () => {
  const left = ['Info/collections/fifo.info', '.mldoc-state/build-record'];
  survives([[SOURCE, ...left]], ['mldoc build --files LIST'], 5);
});
