import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/requirements';

test('docs/diagnostics.md lists exactly the codes that the source can report', () => {
  const read = (name: string) => fs.readFileSync(path.join(ROOT, name), 'utf8');
  const names = fs.readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' });
  const source = names.filter((name) => name.endsWith('.ts')).map((name) => read(`src/${name}`));
  const made = source
    .join('\n')
    .matchAll(/(?<!\w|[^.]\.)(?:error|warning|note)\)?\(\s*'([a-z][\w-]*)'/g);
  const listed = read('docs/diagnostics.md').matchAll(/^- `([\w-]+)` \((?:error|warning|note)/gm);
  const codes = (matches) => [...new Set([...matches].map(([, code]) => code))].sort();
  const reported = codes(made);
  expect(reported.length).toBeGreaterThan(100);
  expect(codes(listed)).toEqual(reported);
});
