import path from 'node:path';
import { descendants, parseMarkdown } from '../../src/read/markdown/parse';
import { Workspace } from '../support/workspace';

const nodesOf = (markdown) => descendants(parseMarkdown(markdown));

test('every link and picture of the example manual leads somewhere', () => {
  const project = Workspace.example();
  expect(project.mldoc('build', '--format', 'markdown', '--strict').status).toBe(0);
  const files = project.list('Markdown').filter((name) => name.endsWith('.md'));
  const trees = new Map(
    files.map((name) => [path.basename(name), nodesOf(project.read(`Markdown/${name}`))]),
  );
  let count = 0;
  for (const name of files) {
    for (const { url } of trees.get(path.basename(name))) {
      if (!url || /^\w+:/.test(url)) continue;
      const [file, anchor] = url.split('#').map(decodeURIComponent);
      const own = `Markdown/${name}`;
      const target = file ? path.join(path.dirname(own), file) : own;
      expect([url, project.exists(target)]).toEqual([url, true]);
      if (anchor)
        expect(trees.get(path.basename(target)).map((node) => node.name)).toContain(anchor);
      count++;
    }
  }
  expect(count).toBeGreaterThan(50);
});

test.each([
  '<script>x</script> *a* _b_ [c](d) ![e](f) `g` ~~h~~ &amp; \\ $i$ | j',
  '# a',
  '1. a',
  '> a',
  '---',
  '[^a]: b',
])('%j stays text', (text) => {
  const escaped = text.replace(/[&<>`]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const project = new Workspace({
    'ML-Doc/a.mldoc': `<!DOCTYPE ML-DOC SYSTEM><TITLE>T</TITLE><SECTION><HEAD>H</HEAD><PP>${escaped}
<TABLE><COL ALIGN=LEFT><TR><TD><CD>${escaped}</CD></TABLE><CODE>${escaped}\n\`\`\`</CODE></SECTION>`,
  });
  project.mldoc('build', '--format', 'markdown');
  const values = nodesOf(project.read('Markdown/a.md')).map(
    ({ type, value }) => `${type} ${value}`,
  );
  expect(values).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^text /),
      `inlineCode ${text}`,
      `code ${text}\n\`\`\``,
    ]),
  );
  const words = values.filter((each) => /^text \S/.test(each)).map((each) => each.slice(5));
  expect(words).toEqual(['H', text === '---' ? '—' : text]);
});

test("a guide's heading gets no second anchor of the name that renderers give it", () => {
  const project = new Workspace({
    'a.sml': 'structure A = struct val x = 1 end',
    'docs/tour.md': '# Tour\n\n[Again](#use-1)\n\n## Use\n\n## Use\n\n## Été\n',
  });
  expect(project.mldoc('build', '--format', 'markdown', '--strict').status).toBe(0);
  const page = project.read('_mldoc/Markdown/docs/tour.md');
  expect(page).toContain('[Again](#use-1)');
  expect(page.match(/(?<=<a id=")(?!section:)[^"]+/g)).toEqual(['&#233;t&#233;']);
});
