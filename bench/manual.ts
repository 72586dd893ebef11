/**
 * A generated manual, shaped like a real library's: a root, chapters in folders of their own, and
 * pages of about 5 KB that each document one structure and refer to the others.
 */
import { Random } from './random';

export interface Member {
  name: string;
  type: string;
  raises: boolean;
  /** ML-Doc markup, as `intro` is. */
  text: string;
}

export interface Module {
  readonly name: string;
  /** Below the ML-Doc folder, without the extension. */
  path: string;
  title: string;
  intro: string;
  readonly seeAlso: string | undefined;
  readonly members: Member[];
}

const NOUNS = words('Queue Table Graph Heap Tree Buffer Stream Vector Cache Lexer Socket Matrix');
const ADJECTIVES = words('Lazy Sorted Hashed Splay Sparse Mono Dynamic Packed Shared Weak Binary');
const VERBS = words(
  'insert remove find lookup map app fold filter merge split union append take drop peek update ' +
    'compare collate partition exists tabulate copy clear reverse concat',
);
const ENDINGS = ['', '', '', 'i', 'With', 'All', 'First', 'Last', 'By'];
const PROSE = words(
  'the the the of of a a in to is and that each element value key order result list function ' +
    'returns applies collection empty first last given time constant linear amortized otherwise ' +
    'when no such exists left right unchanged index bound pair predicate satisfying remaining',
);
const TYPES = [
  "'a t * 'a -> 'a t",
  "'a t -> 'a option",
  "('a -> 'b) -> 'a t -> 'b t",
  "('a * 'b -> 'b) -> 'b -> 'a t -> 'b",
  "('a -> bool) -> 'a t -> 'a t * 'a t",
  "('a * 'a -> order) -> 'a t * 'a t -> order",
  "'a t * int -> 'a",
  "{source : 'a t, start : int, count : int option} -> 'a list",
  'string t -> mode -> (int * string) list',
];
const PAGES_A_CHAPTER = 25;

function words(text: string): string[] {
  return text.split(' ');
}

function header(title: string): string {
  return `<!DOCTYPE ML-DOC SYSTEM>
<COPYRIGHT OWNER="The ML-Doc project" YEAR=2024>
<VERSION VERID="1.0" YEAR=2024 MONTH=3 DAY=1>
<TITLE>${title}</TITLE>
`;
}

function printMember(owner: string, { name, type, raises, text }: Member): string {
  return `    <SPEC>
      <VAL>${name}<TY>${type}${raises ? `\n      <RAISES><EXNREF STRID="${owner}"/Missing/` : ''}
        <COMMENT>
          <PROTOTY>
          ${name} (<ARG/c/, <ARG/x/)
          </PROTOTY>
          ${text}
`;
}

export function printModule({ name, title, intro, seeAlso, members }: Module): string {
  return `${header(title)}
<INTERFACE>
<HEAD>The <CD/${name}/ structure</HEAD>
${seeAlso ? `<SEEALSO><STRREF TOPID/${seeAlso}/</SEEALSO>\n` : ''}<PP>
${intro} It is a part of &LIBRARY;.
<STRUCTURE STRID="${name}">
  <SIGBODY SIGID="${name.replace(/\B(?=[A-Z])/g, '_').toUpperCase()}">
    <SPEC>
      <TYPE><TYPARAM>'a<ID>t
    <SPEC>
      <DATATYPE><ID>mode<CONS>STRICT<CONS>BOUNDED<TY>int</DATATYPE>
    <SPEC>
      <EXN>Missing
${members.map((member) => printMember(name, member)).join('')}</STRUCTURE>
</INTERFACE>
`;
}

export class GeneratedManual {
  readonly modules: Module[] = [];
  readonly chapters: readonly string[];
  readonly random: Random;
  private made = 0;

  /** `pages` counts the root and the chapters too. */
  constructor(pages: number, seed = 1) {
    this.random = new Random(seed);
    const count = Math.max(2, Math.round(pages / PAGES_A_CHAPTER));
    this.chapters = Array.from({ length: count }, (_, number) => `part-${number + 1}`);
    while (this.modules.length < pages - count - 1) this.addModule();
  }

  addModule(): Module {
    const { random } = this;
    const name = `${random.pick(ADJECTIVES)}${random.pick(NOUNS)}${++this.made}`;
    const names = new Set<string>();
    for (const size = random.between(6, 20); names.size < size;) names.add(this.memberName());
    const module: Module = {
      name,
      path: `${random.pick(this.chapters)}/${name.replace(/\B(?=[A-Z])/g, '-').toLowerCase()}`,
      title: `The ${name} structure`,
      intro: this.paragraph(3),
      seeAlso: this.modules.length > 0 ? random.pick(this.modules).name : undefined,
      members: [...names].map((member) => this.member(member)),
    };
    this.modules.push(module);
    return module;
  }

  memberName(): string {
    return this.random.pick(VERBS) + this.random.pick(ENDINGS);
  }

  member(name: string): Member {
    const raises = this.random.oneIn(5);
    return { name, type: this.type(), raises, text: `${this.sentence()} ${this.paragraph(1)}` };
  }

  /** One in five mentions the type of another module. */
  type(): string {
    const { random, modules } = this;
    if (modules.length === 0 || !random.oneIn(5)) return random.pick(TYPES);
    return `'a ${random.pick(modules).name}.t -> 'a t`;
  }

  paragraph(sentences: number): string {
    const { random, modules } = this;
    const parts = Array.from({ length: sentences }, () => this.sentence());
    if (modules.length > 0 && random.oneIn(3)) {
      const { name, members } = random.pick(modules);
      parts.push(`See <VALREF STRID="${name}"/${random.pick(members).name}/.`);
    }
    if (random.oneIn(8)) parts.push('For example:\n<CODE>\nfoldl (op ::) [] (items c)\n</CODE>');
    return parts.join('\n');
  }

  private sentence(): string {
    const { random } = this;
    const word = (): string =>
      random.oneIn(10) ? random.pick(['<ARG/c/', '<ARG/x/', '<CD/NONE/']) : random.pick(PROSE);
    return `It ${Array.from({ length: random.between(6, 16) }, word).join(' ')}.`;
  }

  /** The whole project, by paths from its folder. */
  files(): Map<string, string> {
    const include = (path: string): string => `<INCLFILE FILE="${path}">\n`;
    const contents = this.chapters.map((chapter) => include(`${chapter}/overview`)).join('');
    const files = new Map([
      ['Config.cfg', 'HTML { RelativeLinks TRUE }\n'],
      ['Entities.sgml', '<!ENTITY LIBRARY SDATA "the generated library">\n'],
      ['ML-Doc/library.mldoc', header('A generated library') + contents],
    ]);
    const inclusions = new Map(this.chapters.map((chapter) => [chapter, '']));
    for (const module of this.modules) {
      files.set(`ML-Doc/${module.path}.mldoc`, printModule(module));
      const [chapter = '', page = ''] = module.path.split('/');
      inclusions.set(chapter, inclusions.get(chapter) + include(page));
    }
    for (const [chapter, pages] of inclusions) {
      const title = chapter.replace('part-', 'Part ');
      const section = `<SECTION>\n<HEAD>${title}</HEAD>\n<PP>More of &LIBRARY;.\n${pages}</SECTION>\n`;
      files.set(`ML-Doc/${chapter}/overview.mldoc`, header(title) + section);
    }
    return files;
  }
}
