import { BUNDLED_DTD } from '../../src/project/dtd.baked';
import { fencedBlocks, readPage } from '../support/markdown';
import { Workspace } from '../support/workspace';
import { ELEMENTS, unusedElements } from './elements';

const PAGE = readPage('docs/markup.md');

function fenced(language: string) {
  return fencedBlocks(PAGE).filter((block) => block.language === language);
}

/** An example within whatever its first tag needs around it to be a whole file. */
function wholeFile(text: string, line: number): string {
  const around = (before: string, after: string) => wholeFile(before + text + after, line);
  switch (/^<([^\s>]+)/.exec(text)?.[1]) {
    case '!DOCTYPE':
      return text;
    case 'SECTION':
    case 'INTERFACE':
      return around('<!DOCTYPE ML-DOC SYSTEM><TITLE>Example</TITLE>', '');
    case 'SIGNATURE':
    case 'FUNCTOR':
      return around('<INTERFACE><HEAD>Example</HEAD>', '</INTERFACE>');
    case 'SPEC':
      return around(`<SIGNATURE SIGID="LINE${line}"><SIGBODY>`, '</SIGNATURE>');
    default:
      return around('<SECTION><HEAD>Example</HEAD>', '</SECTION>');
  }
}

/** All the examples as one manual, with the settings, figure and bibliography of examples/. */
function manualOfExamples() {
  const project = Workspace.example();
  project.remove('ML-Doc');
  project.write('Entities.sgml', fenced('dtd')[0].text);
  for (const { line, text } of fenced('sgml')) {
    const name = text.includes('STRID="Stack">') ? 'reference/stack' : `line-${line}`;
    project.write(`ML-Doc/${name}.mldoc`, wholeFile(text, line));
  }
  return project;
}

test('the examples use every element', () => {
  expect(unusedElements(manualOfExamples())).toEqual([]);
});

test('the examples build with no warning', () => {
  const run = manualOfExamples().mldoc('build', '--strict', '--format', 'html,latex,sigs,man');
  expect(run.stderr).not.toMatch(/(error|warning):/);
  expect(run.status).toBe(0);
});

test('each element has a row that gives its attributes as the DTD does', () => {
  const rows = [...PAGE.matchAll(/^\| `([A-Z.-]+)` +\|(?:([^|\\\n]*)\|)?.+\|$/gm)];
  const documented = rows
    .filter(([, name]) => ELEMENTS.includes(name))
    .map(([, name, attributes = '']) => [name, (attributes.match(/[^\s,]+/g) ?? []).sort()]);
  const lists = new Map(BUNDLED_DTD.attributes);
  const declared = ELEMENTS.map((element) => {
    const attributes = (lists.get(element) ?? []).map(({ name, type, presence }) => {
      const written = Array.isArray(type) && type[0] === name ? `\`${name}\`` : `\`${name}=\``;
      return presence === 'required' ? `**${written}**` : written;
    });
    return [element, attributes.sort()];
  });
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(declared));
});
