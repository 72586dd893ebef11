/**
 * The list of codes in docs/diagnostics.md. Each has the first sentence of the comment on the function
 * that makes it: the message itself gives the details and the mend.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const HEADING = '## Codes\n';

/** By the folder in src/ that reports them. */
const GROUPS: Record<string, string> = {
  'syntax/sgml': 'SGML and XML',
  'read/mldoc': 'What a source says',
  page: 'References and inclusions',
  manual: 'Names and info files',
  'formats/info': 'Names and info files',
  project: 'Files and settings',
  files: 'Files and settings',
  build: 'Building',
  'formats/html': 'The site',
  'formats/latex': 'The book',
  'read/bibtex': 'Bibliographies',
  'syntax/sml': 'Standard ML',
  statics: 'Standard ML',
  'syntax/groups': 'Libraries and their comments',
  'read/sml': 'Libraries and their comments',
  checks: 'From `mldoc check --examples` and `--lint`',
  compare: 'Comparing interfaces',
  'formats/json': 'manual.json',
  'formats/makefile': 'The Makefile',
  serve: 'The live preview',
};

interface Code {
  readonly severities: Set<string>;
  readonly meanings: Set<string>;
  readonly folder: string;
}

function commentOn(node: ts.Node): string | undefined {
  const [comment] = ts.getJSDocCommentsAndTags(node).slice(-1);
  const text = ts.getTextOfJSDocComment(comment?.comment)?.replace(/\s+/g, ' ');
  return text ?? (ts.isSourceFile(node.parent) ? undefined : commentOn(node.parent));
}

function firstSentence(text: string): string {
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

function gather(file: string, codes: Map<string, Code>): void {
  const text = readFileSync(path.join('src', file), 'utf8');
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node)) return;
    const severities = node.expression.getText().match(/(?<![.\w])(error|warning|note)\b(?!\.)/g);
    const [name] = node.arguments;
    if (!severities || !name) return;
    const meaning = commentOn(node);
    if (!ts.isStringLiteral(name) || !meaning) {
      throw new Error(`src/${file}: ${name.getText()} needs to be a literal code, with a comment`);
    }
    const folder =
      Object.keys(GROUPS).find((each) => file.startsWith(path.join(each, path.sep))) ?? '';
    const code = codes.get(name.text) ?? { severities: new Set(), meanings: new Set(), folder };
    for (const severity of severities) code.severities.add(severity);
    code.meanings.add(firstSentence(meaning));
    codes.set(name.text, code);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
}

/** `page`, with all that follows its heading "Codes" written afresh. */
export function withCodes(page: string): string {
  const codes = new Map<string, Code>();
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /messages(\/[\w-]+)?\.ts$/.test(name)).sort())
    gather(file, codes);

  const lists = new Map(Object.values(GROUPS).map((title): [string, string[]] => [title, []]));
  for (const [name, { severities, meanings, folder }] of codes) {
    const list = lists.get(GROUPS[folder] ?? 'Building');
    list?.push(
      `- \`${name}\` (${[...severities].sort().join(' or ')}). ${[...meanings].join(' ')}\n`,
    );
  }
  const sections = [...lists]
    .filter(([, list]) => list.length > 0)
    .map(([title, list]) => `\n### ${title}\n\n${list.sort().join('')}`);
  return page.slice(0, page.indexOf(HEADING) + HEADING.length) + sections.join('');
}
