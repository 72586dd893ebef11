/** Reads a run of declarations: a DTD, a file of entities, or an internal subset. */
import type { Span } from '../../diagnostics/source';
import type { Entity } from './dtd';
import { declareAttributes, declareElements } from './element-declarations';
import { type Entities, readReference, seesReference } from './entities';
import type { Listener } from './events';
import { type Input, isLetter, PERCENT } from './input';
import { readComment, readInstruction, readSectionStart, seesComment, skipSection } from './markup';
import * as messages from './messages';
import { Parameters } from './parameters';

/** The keywords that put delimiters around an entity's text. */
const BRACKETS = {
  STARTTAG: ['<', '>'],
  ENDTAG: ['</', '>'],
  MS: ['<![', ']]>'],
  MD: ['<!', '>'],
} as const;

const DATA_KINDS = { CDATA: 'cdata', SDATA: 'sdata', PI: 'pi', NDATA: 'file' } as const;

const KEYWORDS = ['ENTITY', 'ELEMENT', 'ATTLIST', 'NOTATION'];

/** In an XML subset, the entities after this instruction are copies, for other tools to use. */
export const COPIES_INSTRUCTION = 'mldoc copies?';

interface Options {
  /** The text of general entities holds XML's markup, not SGML's. */
  readonly xml?: boolean;
  /** Hears the comments. */
  readonly listener?: Listener;
  /** Takes over a parameter entity whose declaration names no file. */
  readonly defer?: (name: string) => void;
}

export class DeclarationReader {
  private inCopies = false;
  /** The entities that were declared in marked sections. */
  private readonly conditional = new Set<Entity>();
  private readonly sections: Span[] = [];

  constructor(
    private readonly entities: Entities,
    private readonly options: Options = {},
  ) {}

  /** Reads to the end of `input`, or with `inSubset` up to the `]` that ends the subset. */
  read(input: Input, inSubset = false): void {
    const { problems } = this.entities;
    const { sections } = this;
    const outer = sections.length;
    for (input.skipSpace(); !input.done; input.skipSpace()) {
      if (input.sees('<!') && isLetter(input.peek(2))) this.readDeclaration(input);
      else if (seesComment(input)) {
        const text = readComment(input, problems);
        if (inSubset) this.options.listener?.({ kind: 'comment', text });
      } else if (input.sees('<?')) {
        if (readInstruction(input, problems) === COPIES_INSTRUCTION) this.inCopies = true;
      } else if (input.sees('<![')) {
        const section = readSectionStart(input, this.entities);
        if (section.status === 'INCLUDE') sections.push(section.opening);
        else skipSection(input, section, problems);
      } else if (sections.length > outer && input.take(']]>')) sections.pop();
      else if (inSubset && input.sees(']')) break;
      else if (input.peek() === PERCENT && seesReference(input)) this.include(input);
      else this.skipStray(input, inSubset);
    }
    const [unclosed] = sections.splice(outer);
    if (unclosed) problems.report(messages.notClosed(unclosed, 'marked section', ']]>'));
  }

  private skipStray(input: Input, inSubset: boolean): void {
    const { problems } = this.entities;
    const diagnostic = messages.notADeclaration(input.ahead(), inSubset);
    // A tag here means that the subset was never closed, and all the rest would be misread.
    if (inSubset && input.match(/<[A-Za-z]/y)) problems.abandon(diagnostic);
    problems.report(diagnostic);
    const next = inSubset ? /<!|\]\s*>/g : /<!/g;
    next.lastIndex = input.at + 1;
    input.at = next.exec(input.text)?.index ?? input.text.length;
  }

  private include(input: Input): void {
    const reference = readReference(input);
    const entity = this.entities.find(reference);
    if (!entity) return;
    const { defer } = this.options;
    if (defer && entity.external && entity.external.systemId === undefined) defer(entity.name);
    else this.entities.expand(entity, reference.span, (inner) => this.read(inner));
  }

  private readDeclaration(input: Input): void {
    const { entities } = this;
    const start = input.at;
    input.at += 2;
    const keyword = input.name().toUpperCase();
    const opening = input.span(start);
    const parameters = new Parameters(input, entities, `\`<!${keyword}\` declaration`);
    const parsed = parameters.parse(() => {
      if (keyword === 'ENTITY') this.declareEntity(parameters);
      else if (keyword === 'ELEMENT') declareElements(parameters, entities);
      else if (keyword === 'ATTLIST') declareAttributes(parameters, entities);
      else if (keyword === 'NOTATION') {
        parameters.expect('word', 'a name');
        if (!parameters.externalId()) parameters.fail('`SYSTEM` or `PUBLIC`');
      } else parameters.refuse(messages.unknownDeclaration(opening, keyword, KEYWORDS));
      return true;
    });
    if (input.sees('[')) input.skipPast('>');
    else if (input.take('>')) return;
    if (parsed) entities.problems.report(messages.notClosed(opening, 'declaration', '>'));
  }

  private declareEntity(parameters: Parameters): void {
    const prefix = parameters.take('%') ?? '';
    const { text, span } = parameters.expect('word', 'the name of the entity');
    const name = text.toUpperCase() === '#DEFAULT' ? '#DEFAULT' : prefix + text;
    this.entities.excuse(name);
    const { next } = parameters;
    if (next?.kind === 'sign' && next.adjoins) {
      parameters.refuse(messages.badEntityName(next.span, next.text));
    }
    const entity = {
      name,
      span,
      copy: this.inCopies,
      ...this.readEntityBody(parameters, prefix !== ''),
    };

    const { declarations, problems } = this.entities;
    const overrides = declarations.overrides && !this.inCopies;
    const first = overrides ? declarations.entities.get(name) : declarations.entity(name);
    if (!first) declarations.entities.set(name, entity);
    if (!first && this.sections.length > 0) this.conditional.add(entity);
    // Declaring it first is how a parameter entity is overridden, or how a marked section chooses.
    if (
      first &&
      !prefix &&
      !this.inCopies &&
      !this.conditional.has(first) &&
      first.text !== entity.text
    ) {
      problems.report(messages.entityRedeclared(span, name, first.span));
    }
  }

  private readEntityBody(parameters: Parameters, isParameter: boolean): Omit<Entity, 'name'> {
    const markup = this.options.xml && !isParameter ? 'xml' : 'text';
    const external = parameters.externalId();
    if (external) {
      const keyword = parameters.take('CDATA', 'SDATA', 'NDATA');
      if (keyword) parameters.expect('word', 'the name of a notation');
      return { kind: keyword ? DATA_KINDS[keyword] : markup, text: '', external };
    }
    const keyword = parameters.take('CDATA', 'SDATA', 'PI');
    if (keyword) return { kind: DATA_KINDS[keyword], text: parameters.entityText() };
    const bracket = parameters.take('STARTTAG', 'ENDTAG', 'MS', 'MD');
    const [open, close] = bracket ? BRACKETS[bracket] : ['', ''];
    return { kind: markup, text: open + parameters.entityText() + close };
  }
}
