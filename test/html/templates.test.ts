import fs from 'node:fs';
import path from 'node:path';
import { compileTemplate } from '../../src/formats/html/template/compile';
import { ENTITIES, fillTemplate } from '../../src/formats/html/template/template';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { built, deadLinks, elementsOf, invalidMarkup, linksOf, SMALL_MANUAL } from './support';

const withTemplate = (template: string, settings = '', more = {}) => ({
  ...SMALL_MANUAL,
  'Config.cfg': `HTML { Template "page.template" ${settings} }`,
  'page.template': template,
  ...more,
});

describe('entities', () => {
  const VALUES = {
    filename: 'a/b/stack',
    title: 'The Stack structure',
    version: '1.4',
    'doc.date': 'August 12, 2007',
    'doc.year': '2007',
    'doc.day': '12',
    'doc.month': 'August',
    'doc.monthnum': '8',
    'today.date': 'November 14, 2023',
    'today.year': '2023',
    'today.day': '14',
    'today.month': 'November',
    'today.monthnum': '11',
    'base.url': '../../',
    'parent.url': '../../part.html',
    'root.url': '../../top.html',
    'index.url': '../../index-all.html',
    'toc.url': '../../toc.html',
    'next.url': '../../last.html',
    'prev.url': '../../part.html',
  };
  const names = Object.keys(VALUES);
  let site: Workspace;
  const valuesIn = (file: string) =>
    Object.fromEntries(
      elementsOf(site.read(`HTML/${file}`))
        .filter(({ tag }) => tag === 'output')
        .map(({ text }, at) => [names[at], text]),
    );
  beforeAll(() => {
    const outputs = names.map((name) => `<OUTPUT>&${name};</OUTPUT>`).join('');
    site = built(withTemplate(`<TITLE>&title;</TITLE><P>&search;&sidebar;&body;<P>${outputs}`));
  });

  test('each has its value on a page in a subfolder', () => {
    expect(valuesIn('a/b/stack.html')).toEqual(VALUES);
    expect([...names, 'body', 'releases', 'search', 'sidebar'].sort()).toEqual(
      [...ENTITIES].sort(),
    );
  });

  test('where there is no parent, neighbour or version, they still lead somewhere', () => {
    expect(valuesIn('toc.html')).toMatchObject({
      filename: 'toc',
      title: 'Table of Contents',
      version: '',
      'doc.date': '',
      'base.url': './',
      'parent.url': 'top.html',
      'next.url': 'toc.html',
    });
    expect(valuesIn('top.html')).toMatchObject({
      'parent.url': 'top.html',
      'prev.url': 'toc.html',
    });
  });

  test('&sidebar; and &search; bring their parts, and not the theme', () => {
    const page = site.read('HTML/a/b/stack.html');
    expect(linksOf(page, 'ml-tree')).toContainEqual(['Part', '../../part.html']);
    expect(page).toContain('<div class="mldoc-search" data-root="../../"></div>');
    expect(page).toContain('<script src="../../mldoc.js"></script>');
    expect(site.exists('HTML/mldoc-theme.css')).toBe(false);
    expect([...deadLinks(site), ...invalidMarkup(site)]).toEqual([]);
  });

  test('the docs list each', () => {
    const docs = fs.readFileSync(path.join(ROOT, 'docs/templates.md'), 'utf8');
    expect(ENTITIES.filter((name) => !docs.includes(`\`&${name};\``))).toEqual([]);
  });
});

describe('tag soup', () => {
  function compile(text: string) {
    const codes: string[] = [];
    const template = compileTemplate({ name: 't', text }, ({ code }) => codes.push(code));
    const quiet = /^(head-|to-self)/;
    const html =
      template && fillTemplate(template, (name) => (quiet.test(name) ? '' : `[${name}]`));
    return { html, codes };
  }

  test.each([
    ['an entity with no semicolon', '<A HREF="&toc.url">x</A>', '<a href="[toc.url]">x</a>'],
    ['one before an extension', '<I>&filename.html</I>', '<i>[filename].html</i>'],
    ["HTML's own entities", '<I>&copy; &amp; AT&T</I>', '<i>© &amp; AT&amp;T</i>'],
    ['a query', '<A HREF="/s?a=1&title=2">x</A>', 'href="/s?a=1&amp;title=2"'],
    ['a relative URL', '<IMG SRC=logo.png>', '<img src="[to-root]logo.png">'],
    ['a URL in a style', '<STYLE>p{background:url(a.png)}</STYLE>', 'url(\\5b to-root\\5d a.png)'],
    ['a comment', '<!-- &title; -->', '<!-- &title; -->'],
    ['a script', '<SCRIPT>a &&b;</SCRIPT>', '<script>a &&b;</script>'],
    ['a language', '<HTML LANG=fr>', '<html lang="fr">'],
    ['no title', '', '<title>[title]</title>'],
    ['a title in the body', '<BODY><P>x<TITLE>T</TITLE>', '<title>T</title></head>'],
    ['an open paragraph', '<P><FONT SIZE=2>a', '<p><font size="2">a</font></p>[body]'],
  ])('with %s', (_, before, expected) => {
    expect(compile(`${before}&body;`)).toEqual({
      html: expect.stringContaining(expected),
      codes: [],
    });
  });

  test('is the same with and without a last newline', () => {
    expect(compile('&body;</BODY></HTML>\n')).toEqual(compile('&body;</BODY></HTML>'));
  });

  test('becomes HTML5 in UTF-8, whatever it declared', () => {
    const { html } = compile(`<?xml version="1.0"?><!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2//EN">
      <META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=iso-8859-1">&body;`);
    expect(html).toMatch(/^<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">/);
    expect(html).not.toMatch(/8859|xml|3\.2/);
  });

  test.each([
    ['&date; &body;', 'unknown-template-entity'],
    ['<TITLE>&search;</TITLE>&body;', 'misplaced-template-entity'],
    ['<P>Nothing', 'template-without-body'],
    ['&body;&body;', 'repeated-template-body'],
    ['<DIV>'.repeat(300), 'template-too-deep'],
  ])('mistake %# is reported', (text, code) => {
    expect(compile(text).codes).toEqual([code]);
  });
});

test('an unknown entity is reported once, at its place, with the nearest', () => {
  const { stderr } = built(withTemplate('&body;\n<I>&date;</I>'));
  expect(stderr.match(/warning:/g)).toHaveLength(1);
  expect(stderr).toContain('page.template:2:4: warning: unknown template entity `&date;`');
  expect(stderr).toContain('did you mean `&doc.date;`?');
});

test('a missing template is an error, unless --theme default sets it aside', () => {
  const project = new Workspace({ ...SMALL_MANUAL, 'Config.cfg': 'HTML-Gen { Template "gone" }' });
  expect(project.mldoc('build')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Config\.cfg:1:\d+: error/),
  });
  expect(project.mldoc('build', '--theme', 'default').status).toBe(0);
  expect(project.read('HTML/top.html')).toContain('mldoc-theme.css');
});

test('what a template loads is copied from the project, and is right from every page', () => {
  const template = `<LINK REL=stylesheet HREF="look/own.css"><H1>Ours</H1><A NAME=top></A>
    <IMG SRC="&base.url;/my logo.png" ALT=""><A HREF="#top">Top</A><A HREF=index-all.html>Index</A>&body;`;
  const site = built(
    withTemplate(template, '', {
      'look/own.css': 'h1 { background: url("paper.png?v=2") }',
      'look/paper.png': 'paper',
      'my logo.png': 'logo',
    }),
  );
  expect(site.read('HTML/look/paper.png')).toBe('paper');
  expect(deadLinks(site)).toEqual([]);
  const page = site.read('HTML/a/b/stack.html');
  expect(page.indexOf('mldoc.css')).toBeLessThan(page.indexOf('own.css'));
  expect(page.match(/<h1/g)).toHaveLength(1);
  expect(page).not.toContain('mldoc-theme.css');
});

test('search comes with every template, in a corner if it has no place, unless `Search` is FALSE', () => {
  const build = (template: string, settings = '') =>
    built({ ...SMALL_MANUAL, 'Config.cfg': `HTML { Template "t" ${settings} }`, t: template });
  const boxes = (template: string) =>
    build(template)
      .read('HTML/top.html')
      .match(/mldoc-search[^"]*/g);
  expect(boxes('&body;')).toEqual(['mldoc-search mldoc-search-corner']);
  expect(boxes('&search;&body;')).toEqual(['mldoc-search']);

  const without = build('&search;&body;', 'Search FALSE');
  expect(without.read('HTML/top.html')).not.toMatch(/<script|mldoc-search/);
  expect(without.list('HTML').filter((name) => name.endsWith('.js'))).toEqual([]);
  const theme = built({ ...SMALL_MANUAL, 'Config.cfg': 'Search FALSE' });
  expect(theme.read('HTML/top.html')).not.toContain('mldoc-search');
});

test('StyleSheet adds files and URLs after our own, in the theme and in a template', () => {
  const settings = 'StyleSheet ["css/mine.css" "https://example.org/a.css"]';
  const files = withTemplate('&body;', settings, {
    'css/mine.css': '@import "more.css";',
    'css/more.css': Buffer.from('@charset "iso-8859-1";\r\np::after { content: "é" }', 'latin1'),
  });
  for (const site of [built(files), built(files, '--theme', 'default')]) {
    const sheets = elementsOf(site.read('HTML/a/b/stack.html')).filter(
      (e) => e.attributes.rel === 'stylesheet',
    );
    expect(sheets.map(({ attributes }) => attributes.href).slice(-2)).toEqual([
      '../../styles/css/mine.css',
      'https://example.org/a.css',
    ]);
    expect(site.read('HTML/styles/css/more.css')).toBe('p::after { content: "é" }');
  }
});

test('BaseURL gives each page a base under which its links hold, unless RelativeLinks is set', () => {
  const template =
    '<A HREF="#top">Top</A><A HREF="&toc.url;">Contents</A><A HREF="&base.url;x">X</A>&body;';
  const pageWith = (more: string) =>
    built(withTemplate(template, `BaseURL "example.org/doc" ${more}`)).read('HTML/a/b/stack.html');
  const page = pageWith('');
  const base = elementsOf(page).find(({ tag }) => tag === 'base')?.attributes.href;
  expect(
    linksOf(page)
      .slice(0, 3)
      .map(([, url]) => new URL(url, base).href),
  ).toEqual([
    'http://example.org/doc/a/b/stack.html#top',
    'http://example.org/doc/toc.html',
    'http://example.org/doc/x',
  ]);
  expect(pageWith('RelativeLinks TRUE')).not.toContain('example.org');
});
