/** A manual's modules as the data of `manual.json`. A field that is `undefined` is left out. */
import type { Definition, Ascription, Member, Named, Where } from '../../model/definition';
import { modulesOf } from '../../manual/definitions';
import { type Place, startOf } from '../../diagnostics/diagnostic';
import type { Position } from '../../diagnostics/source';
import { wordsOf } from '../../manual/extract-entries';
import { withBasisMembers } from '../../manual/from-basis';
import type { Manual } from '../../manual/manual';
import type { Document } from '../../model/document';
import type { Description, Passage } from '../../model/module';
import { authored } from '../../model/plain-text';
import type { Bibliography } from '../../page/bibliography';
import { PageContext } from '../../page/context';
import { blocksLines, textOf } from '../../page/plain-text';
import { Prose } from '../../page/prose';
import { printType } from '../../syntax/sml/print-type';
import type { Type } from '../../syntax/sml/type';
import { FORMAT, VERSION } from './format';

export interface JsonContext {
  readonly manual: Manual;
  readonly bibliography?: Bibliography;
  /** The name to record for a file, which must not depend on where the project is. */
  readonly fileName: (file: string) => string;
  readonly url: (page: string, anchor: string) => string;
}

/** Past this many characters in all, a shared description is not repeated for further members. */
const MAX_REPEATED = 1_000_000;

interface Words {
  readonly text: string;
  readonly of: ReturnType<typeof wordsOf>;
  repeated: number;
}

class DocumentData {
  private readonly prose: Prose;
  private readonly words = new Map<Description, Words>();

  constructor(
    document: Document,
    private readonly setting: JsonContext,
  ) {
    const { bibliography } = setting;
    const options = { width: Infinity, questions: false, indexes: false, bibliography };
    // The text has no links, so a reference that does not resolve is no problem here.
    this.prose = new Prose(new PageContext(document, setting.manual, options, () => {}));
  }

  module(module: Definition): object {
    const { kind, status, opaque, parameter } = module;
    const argument = parameter && { name: parameter.name, ...this.ascription(parameter) };
    return {
      kind,
      ...this.named(module),
      status,
      opaque,
      parameter: argument,
      ...this.ascription(module),
    };
  }

  private source(place: Place): Partial<Position> {
    const position = startOf(place);
    return { ...position, file: this.setting.fileName(position.file) };
  }

  private passage({ prototypes, body }: Passage): string {
    const uses = prototypes.map(({ code, result }) =>
      [code, ...(result ? [result] : [])]
        .map((part) => textOf(this.prose.inlines(part)))
        .join(' = '),
    );
    return [...uses, ...blocksLines(this.prose.blocks(authored(body)), Infinity)].join('\n');
  }

  private named({ name, place, documentation, hidden }: Named): object {
    const source = this.source(place);
    if (!documentation) return { name, source };
    const { description, marks, page, anchor } = documentation;
    let words = this.words.get(description);
    if (words) words.repeated += words.text.length;
    else {
      const text = description
        .map((passage) => this.passage(passage))
        .filter(Boolean)
        .join('\n\n');
      this.words.set(description, (words = { text, of: wordsOf(description), repeated: 0 }));
    }
    const { summary = '' } = words.of({ text: name });
    const text = words.repeated > MAX_REPEATED ? summary : words.text;
    const url = this.setting.url(page, anchor);
    return {
      name,
      source,
      url: hidden ? url.replace(/#.*/, '') : url,
      summary,
      description: text,
      ...marks,
      hidden,
    };
  }

  private typed(member: Named & { type?: Type }, parameters?: readonly string[]): object {
    return { ...this.named(member), parameters, type: member.type && printType(member.type) };
  }

  private where(where: Where): object {
    const { kind, name } = where;
    const source = this.source(where.place);
    if (where.kind === 'structure') return { kind, name, source, original: where.original };
    const { parameters } = where;
    const inferred = where.inferred || undefined;
    return { kind, name, source, parameters, type: printType(where.type), inferred };
  }

  private ascription({ signature, members, writtenOut, where, equalities }: Ascription): object {
    return {
      signature,
      members: (writtenOut ?? members)?.map((member) => ({
        kind: member.kind,
        ...this.member(member),
      })),
      where: where.map((clause) => this.where(clause)),
      equalities,
    };
  }

  private member(member: Member): object {
    switch (member.kind) {
      case 'value':
        return {
          ...this.named(member),
          ...(member.type ? { type: printType(member.type) } : { kind: 'untyped' }),
          raises: member.raises,
        };
      case 'fixity':
        return { ...this.named(member), keyword: member.keyword, precedence: member.precedence };
      case 'exception':
        return this.typed(member);
      case 'type':
      case 'eqtype':
        return this.typed(member, member.parameters);
      case 'datatype': {
        const constructors = member.constructors.map((each) => this.typed(each));
        return { ...this.named(member), parameters: member.parameters, constructors };
      }
      case 'replication':
        return { ...this.named(member), original: member.original };
      case 'structure':
        return { ...this.named(member), ...this.ascription(member) };
      case 'include':
        return { source: this.source(member.place), ...this.ascription(member) };
      case 'sharing':
        return { source: this.source(member.place), of: member.of, names: member.names };
    }
  }
}

export function modulesData(document: Document, setting: JsonContext): object[] {
  const data = new DocumentData(document, setting);
  const manual = setting.manual.seenFrom(document.path);
  return modulesOf(document).map((module) => data.module(withBasisMembers(manual, module)));
}

export function printManual(
  head: { title: string; baseUrl?: string },
  modules: readonly object[],
): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...head, modules }, undefined, 2)}\n`;
}
