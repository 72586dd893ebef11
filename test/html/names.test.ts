import type { Workspace } from '../support/workspace';
import { built, deadLinks, elementsOf, invalidMarkup, linksOf } from './support';

const NAMES = ['<<', '@', '|>', '!', '#%\\', '*', "fold'"];
const TEXT = '# $ % ^ _ { } ~ \\ Ærø café ß';

const written = (name: string) => name.replaceAll('<', '&LT;').replaceAll('>', '&GT;');
const references = NAMES.map((name) => `<VALREF STRID=Ops>${written(name)}</VALREF>`).join(' ');
const values = NAMES.map((name) => `<SPEC><VAL>${written(name)}<TY>int<COMMENT><PP>Said.`);
const HEADING = `${TEXT} ${NAMES.join(' ')}`;

describe('symbolic names and awkward text come out as written', () => {
  let site: Workspace;
  beforeAll(() => {
    site = built({
      'ML-Doc/ops.mldoc': `<TITLE/Ops/<INTERFACE><HEAD>Ops<STRUCTURE STRID=Ops><SIGBODY>
        ${values.join('\n')}</STRUCTURE></INTERFACE>`,
      'ML-Doc/use.mldoc': `<TITLE/Use/<SECTION LABEL=use><HEAD>${TEXT} <CD>${written(NAMES.join(' '))}</CD>
        <PP><INDEX KEY="${TEXT}">${references} <SECREF LABEL=use><CODE>${written(HEADING)}</CODE></SECTION>`,
    });
  });
  const textsOf = (page: string, tag: string) =>
    elementsOf(site.read(`HTML/${page}.html`))
      .filter((element) => element.tag === tag)
      .map(({ text }) => text);
  const linksIn = (page: string, className: string) =>
    linksOf(site.read(`HTML/${page}.html`), className).filter(([text]) => text);

  test('in headings and code', () => {
    expect(textsOf('use', 'h1')).toEqual([HEADING]);
    expect(textsOf('use', 'pre')).toEqual([HEADING]);
    expect(textsOf('ops', 'pre').slice(2)).toEqual(NAMES.map((name) => `val ${name} : int\n`));
  });

  test('in links, which reach their entries', () => {
    const links = linksIn('use', 'mldoc');
    expect(links.map(([text]) => text)).toEqual([...NAMES, HEADING]);
    expect(new Set(links.map(([, url]) => url)).size).toBe(links.length);
    expect(linksIn('ops', 'ml-members').map(([text]) => text)).toEqual(NAMES);
    expect([...deadLinks(site), ...invalidMarkup(site)]).toEqual([]);
  });

  test('in the indexes and the contents', () => {
    const names = linksIn('index-val', 'ml-index').map(([text]) => text);
    expect(names.sort()).toEqual([...NAMES].sort());
    expect(textsOf('index-topic', 'li')).toContain(`${TEXT}, ${HEADING}`);
    expect(textsOf('toc', 'a')).toContain(HEADING);
  });
});
