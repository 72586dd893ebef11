/** Turns a template of any vintage into an HTML5 document with holes, once for all its pages. */
import { serializeOuter } from 'parse5';
import type { Report } from '../../../diagnostics/diagnostic';
import type { Source, Span } from '../../../diagnostics/source';
import { isAbsoluteUrl, siteUrl } from '../address';
import * as messages from '../messages';
import { pathOfUrl, URL_IN_STYLE } from '../urls';
import { MARK, Marks } from './marks';
import {
  ENTITIES,
  type Entity,
  type Hole,
  isUrl,
  MARKUP_ENTITIES,
  type Template,
} from './template';
import * as tree from './tree';

const URL_ATTRIBUTES = /^(href|src|action|formaction|background|poster|data|cite|longdesc)$/;
const TEXT_ONLY = /^(title|textarea|option|select|xmp|iframe|noembed|noframes|template)$/;
const URL_IN_SOURCE_SET = /(^\s*|,\s+|\d[wx],)([^\s,]\S*?)(?=,?(?:\s|$))/g;

function settingOfAttribute(name: string, value: string): Hole['setting'] {
  if (/^on|^srcdoc$/.test(name) || /^\s*javascript:/i.test(value)) return 'script';
  if (name === 'style') return 'style';
  return URL_ATTRIBUTES.test(name) || name === 'srcset' ? 'url' : 'attribute';
}

function settingOfText({ tagName }: tree.Element, outer: Hole['setting']): Hole['setting'] {
  if (tagName === 'script' || tagName === 'style') return tagName;
  return outer !== 'markup' || TEXT_ONLY.test(tagName) ? 'text' : 'markup';
}

/** The page is UTF-8 now, whatever the template was saved as. */
function declaresEncoding(element: tree.Element): boolean {
  const header = tree.attribute(element, 'http-equiv')?.toLowerCase();
  const declares = header === 'content-type' || tree.attribute(element, 'charset') !== undefined;
  return element.tagName === 'meta' && declares;
}

class Compiler {
  readonly anchors = new Set<string>();
  readonly resources = new Set<string>();
  readonly seen = new Set<string>();
  readonly entities = new Set<Entity>();
  base?: string;
  private body?: Span;
  /** What belongs in the head, but came after something that ended it. */
  private readonly strays: tree.Element[] = [];
  private readonly blocks = new Set<tree.Node>();

  constructor(
    private readonly source: Source,
    private readonly marks: Marks,
    private readonly report: Report,
  ) {}

  /** Gives each entity in `text` its hole. `markup` is running text, where any may stand. */
  private place(text: string, setting: Hole['setting']): string {
    return this.marks.replace(text, ({ entity, name, written, span }, next) => {
      if (setting === 'comment') return written;
      if (!entity) {
        // A script's `a &&b;` is no entity.
        if (setting === 'script' || setting === 'style') return written;
        this.report(messages.unknownTemplateEntity(span, name, ENTITIES));
        return written;
      }
      if (!MARKUP_ENTITIES.some((other) => other === entity)) {
        const beforeSlash = entity === 'base.url' && next === '/';
        const inner = setting === 'markup' ? 'text' : setting;
        return this.marks.add({ name: entity, setting: inner, beforeSlash });
      }
      if (setting !== 'markup') {
        this.report(messages.misplacedTemplateEntity(span, entity));
        return '';
      }
      if (entity === 'body') {
        if (this.body) {
          this.report(messages.repeatedTemplateBody(span, this.body));
          return '';
        }
        this.body = span;
      }
      this.entities.add(entity);
      return this.marks.add({ name: entity, setting });
    });
  }

  /** A template's own URLs are written from the site's root, and must hold from any page. */
  private relocate(url: string, setting: Hole['setting'], isResource: boolean): string {
    const leading = this.marks.leading(url);
    if (leading && isUrl(leading.hole.name)) {
      if (isResource && leading.hole.name === 'base.url')
        this.note(leading.rest.replace(/^\//, ''));
      return url;
    }
    if (url === '' || url.startsWith('?') || isAbsoluteUrl(url)) return url;
    if (url.startsWith('#')) {
      return setting === 'url' ? this.marks.add({ name: 'to-self', setting }) + url : url;
    }
    if (isResource) this.note(url);
    return this.marks.add({ name: 'to-root', setting }) + url;
  }

  private note(url: string): void {
    const path = pathOfUrl(url);
    if (path.search(MARK) < 0) this.resources.add(path);
  }

  private relocateAll(text: string, pattern: RegExp, setting: Hole['setting']): string {
    return text.replace(
      pattern,
      (_, start: string, url: string) => start + this.relocate(url, setting, true),
    );
  }

  private attributes(element: tree.Element): void {
    // A stray quote or an entity among the attributes leaves names that are none.
    element.attrs = element.attrs.filter(({ name }) => /^[a-z_:@][\w:.@-]*$/i.test(name));
    for (const attribute of element.attrs) {
      const { name } = attribute;
      const setting = settingOfAttribute(name, attribute.value);
      let value = this.place(attribute.value, setting);
      if (setting === 'style') value = this.relocateAll(value, URL_IN_STYLE, setting);
      else if (name === 'srcset') value = this.relocateAll(value, URL_IN_SOURCE_SET, setting);
      else if (setting === 'url') {
        const isResource =
          name === 'href'
            ? /stylesheet|icon/i.test(tree.attribute(element, 'rel') ?? '')
            : /^(src|background|poster)$/.test(name);
        value = this.relocate(value.trim(), setting, isResource);
      }
      attribute.value = value;
      if (name === 'id' || (name === 'name' && element.tagName === 'a')) this.anchors.add(value);
    }
  }

  /** Text, split so that each entity that gives markup is a node of its own. */
  private text(value: string, setting: Hole['setting']): tree.Node[] {
    const text = this.place(value, setting);
    if (setting === 'style') return [tree.textNode(this.relocateAll(text, URL_IN_STYLE, setting))];
    const nodes: tree.Node[] = [];
    let start = 0;
    for (const { 0: mark, 1: number = '', index } of text.matchAll(MARK)) {
      if (this.marks.hole(number)?.setting !== 'markup') continue;
      const block = tree.textNode(mark);
      this.blocks.add(block);
      nodes.push(tree.textNode(text.slice(start, index)), block);
      start = index + mark.length;
    }
    return [...nodes, tree.textNode(text.slice(start))];
  }

  visit(node: tree.Node, setting: Hole['setting']): tree.Node[] {
    if ('value' in node) return this.text(node.value, setting);
    if ('data' in node) {
      node.data = this.place(node.data, 'comment');
      // `<?xml ...?>` is read as a comment.
      return node.data.startsWith('?') ? [] : [node];
    }
    if (!tree.isElement(node) || declaresEncoding(node)) return [];
    if (node.tagName === 'base' && tree.attribute(node, 'href') !== undefined) {
      const href = tree.attribute(node, 'href') ?? '';
      if (isAbsoluteUrl(href) && href.search(MARK) < 0) {
        this.base ??= siteUrl(href.replace(/[^/]*\.html?$/, ''));
      }
      return [];
    }
    this.seen.add(node.tagName === 'meta' ? `meta ${tree.attribute(node, 'name')}` : node.tagName);
    this.attributes(node);
    const parent = 'content' in node ? node.content : node;
    // Nothing ends a `plaintext`, so all that we add after it would show as text.
    if (node.tagName === 'plaintext') node.tagName = node.nodeName = 'pre';
    const inner = settingOfText(node, setting);
    const children = parent.childNodes.flatMap((child) => this.visit(child, inner));
    tree.setChildren(parent, children);
    if (!tree.belongsInHead(node) || tree.isInHead(node)) return [node];
    this.strays.push(node);
    return [];
  }

  private hole(name: Hole['name'], setting: Hole['setting'] = 'markup'): tree.Node {
    return tree.textNode(this.marks.add({ name, setting }));
  }

  /** `comments` stood before the root element, where they could hide the encoding from browsers. */
  completeHead(head: tree.Element, comments: tree.Node[]): void {
    const viewport = { name: 'viewport', content: 'width=device-width, initial-scale=1' };
    const own = [...head.childNodes, ...this.strays];
    const isTitle = (node: tree.Node): node is tree.Element => node.nodeName === 'title';
    const title = own.find(isTitle);
    const isBlank = (node: tree.Node): boolean => 'value' in node && node.value.trim() === '';
    if (title?.childNodes.every(isBlank)) tree.setChildren(title, [this.hole('title', 'text')]);
    const added = [
      tree.newElement('meta', { charset: 'utf-8' }),
      ...comments,
      ...(this.seen.has('meta viewport') ? [] : [tree.newElement('meta', viewport)]),
      ...(title ? [] : [tree.newElement('title', {}, [this.hole('title', 'text')])]),
      this.hole('head-start'),
    ];
    const lines = added.flatMap((node) => [tree.textNode('\n'), node]);
    const kept = own.filter((node) => node === title || !isTitle(node));
    tree.setChildren(head, [...lines, ...kept, this.hole('head-end')]);
  }

  completeBody(body: tree.Element): void {
    tree.liftBlocks(body, (node) => this.blocks.has(node));
    if (!this.body) {
      this.report(messages.templateWithoutBody({ source: this.source, start: 0, end: 0 }));
    }
    const missing = this.body ? [] : [this.hole('body')];
    tree.setChildren(body, [...body.childNodes, ...missing, this.hole('body-end')]);
  }
}

export function compileTemplate(source: Source, report: Report): Template | undefined {
  const marks = new Marks(source);
  const document = tree.parseSoup(marks.text);
  if ('line' in document) {
    report(messages.templateTooDeep({ file: source.name, line: document.line, column: 1 }));
    return undefined;
  }
  const compiler = new Compiler(source, marks, report);
  const nodes = document.childNodes.flatMap((node) => compiler.visit(node, 'markup'));
  const parsed = nodes.find(tree.isElement) ?? tree.newElement('html', {});
  const head = tree.childElement(parsed, 'head') ?? tree.newElement('head', {});
  const body = tree.childElement(parsed, 'body') ?? tree.newElement('body', {});
  const comments = [...nodes, ...parsed.childNodes].filter((node) => 'data' in node);
  compiler.completeHead(head, comments);
  compiler.completeBody(body);
  tree.setChildren(parsed, [tree.textNode('\n'), head, tree.textNode('\n'), body]);
  if (!tree.attribute(parsed, 'lang')) {
    const others = parsed.attrs.filter(({ name }) => name !== 'lang');
    parsed.attrs = [{ name: 'lang', value: 'en' }, ...others];
  }
  const html = serializeOuter(parsed, { scriptingEnabled: false });
  return {
    parts: marks.split(`<!DOCTYPE html>\n${html}\n`),
    anchors: compiler.anchors,
    hasTopHeading: compiler.seen.has('h1'),
    entities: compiler.entities,
    base: compiler.base,
    resources: [...compiler.resources],
  };
}
