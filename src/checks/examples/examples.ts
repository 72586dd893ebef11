/** `mldoc check --examples`: finds the examples, and reports their mistakes where they were written. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import { allParts, type Document, interfacesOf } from '../../model/document';
import { allInlines } from '../../model/gather';
import { type Description, TOP_LEVEL } from '../../model/module';
import { plainText } from '../../model/plain-text';
import type { Block, CodeBlock } from '../../model/text';
import type { Cause } from '../../statics/cause';
import { Env } from '../../statics/env';
import { illTypedExample, unboundInExample } from '../messages';
import type { Subject } from '../subject';
import { allBlocks, argumentsOf, bodyOf, membersOf } from '../walk';
import { Scopes } from './scopes';
import { type Excuse, kindest, Session, type Judgement } from './session';
import { tokensOf } from './shape';

/** Blocks that share a scope: those of one guide, or of one description. */
interface Sequence {
  readonly blocks: readonly CodeBlock[];
  /** The arguments of its prototypes. */
  readonly variables: readonly string[];
  /** What is opened around it, in each way of reading it. */
  readonly readings: Env[];
}

export interface Counts {
  checked: number;
  /** Of those that were checked. */
  wrong: number;
  readonly skipped: Map<Excuse, number>;
}

const MOST_READINGS = 8;

function argumentsIn(content: CodeBlock['content']): string[] {
  return argumentsOf(content).flatMap((each) => tokensOf(each).map(({ text }) => text));
}

function textsOf(documents: readonly Document[], scopes: Scopes): Sequence[] {
  // A comment is on the page of its signature, and on that of each structure that has the signature.
  const texts = new Map<string | Sequence, Sequence>();
  const add = (all: readonly Block[], description: Description, readingsOf: () => Env[]): void => {
    const blocks = all.filter((block) => block.kind === 'code-block');
    if (!blocks.some(({ fence }) => fence)) return;
    const variables = description
      .flatMap(({ prototypes }) => prototypes)
      .flatMap(({ code }) => argumentsIn(code));
    const text: Sequence = { blocks, variables, readings: [] };
    const place = blocks.find(({ fence, pieces }) => fence && pieces)?.pieces?.[0]?.span;
    const key = place ? `${place.start} ${place.source.name}` : text;
    const known = texts.get(key) ?? text;
    texts.set(key, known);
    if (known.readings.length < MOST_READINGS) known.readings.push(...readingsOf());
  };
  for (const document of documents) {
    const sections = allParts(document.parts).flatMap((part) =>
      part.kind === 'section' ? part.body : [],
    );
    // A guide that is named after a structure may leave that name out.
    add(allBlocks(sections), [], () =>
      [Env.EMPTY, scopes.structure(path.parse(document.source.name).name) ?? []].flat(),
    );
    for (const { module, introduction, discussion } of interfacesOf(document)) {
      const own = (): Env[] =>
        module.name.text === TOP_LEVEL ? [Env.EMPTY] : scopes.readingsOf(module);
      add(allBlocks([...introduction, ...discussion]), [], own);
      for (const { name, description } of module.kind === 'signature' ? module.instances : [])
        add(bodyOf(description), description, () => [scopes.structure(name.text) ?? []].flat());
      for (const { description, within, declarations } of membersOf(module, true)) {
        const inner = declarations
          .flatMap((each) => (each.kind === 'structure' ? each.name.text : []))
          .slice(0, 1);
        const opened = (env: Env, steps: readonly string[]): Env =>
          steps.reduce(
            (all, _, at) => all.plus(env.descend(steps.slice(0, at + 1)) ?? Env.EMPTY),
            env,
          );
        const ways = inner.length > 0 ? [[...within, ...inner], within] : [within];
        add(bodyOf(description), description, () =>
          own().flatMap((env) => ways.map((steps) => opened(env, steps))),
        );
      }
    }
  }
  return [...texts.values()];
}

function verdictOn(block: CodeBlock, session: Session): Judgement {
  const code = plainText(block.content);
  if (block.fence !== 'sml') return session.skip(code, 'ignored');
  const isCode = allInlines(block.content).every(
    ({ kind }) => kind !== 'math' && kind !== 'pattern',
  );
  if (!isCode || !block.pieces?.length) return session.skip(code, 'fragment');
  return session.check(code.replaceAll('\u00a0', ' '), argumentsIn(block.content));
}

/** Where a part of a block's code stands in the author's file. */
function placeOf({ pieces = [] }: CodeBlock, { span }: Cause): Span {
  const first = pieces.findLast(({ at }) => at <= span.start) ?? pieces[0];
  const last = pieces.findLast(({ at }) => at < span.end) ?? first;
  if (!first || !last) return span;
  const start = Math.min(first.span.start + Math.max(0, span.start - first.at), first.span.end);
  const end = Math.min(last.span.start + span.end - last.at, last.span.end);
  const { source } = first.span;
  const stop = last.span.source === source ? Math.max(start, end) : first.span.end;
  return { source, start, end: stop };
}

/** Each package is a program of its own, whose types are no other's. */
function textsByPackage(subject: Subject): (Sequence & { scopes: Scopes })[] {
  const all = subject.documents;
  return [...new Set(all.map((each) => each.package))].flatMap((of) => {
    const scopes = new Scopes({
      ...subject,
      documents: all.filter((each) => !of || !each.package || each.package === of),
      // An example may use more of a dependency than the package passes on.
      isWhole: subject.isWhole && !of?.needs.length,
    });
    const own = all.filter((each) => each.package === of);
    return textsOf(own, scopes).map((text) => ({ ...text, scopes }));
  });
}

export function checkExamples(subject: Subject, report: Report): Counts {
  const tally: Counts = { checked: 0, wrong: 0, skipped: new Map() };
  for (const { blocks, variables, readings, scopes } of textsByPackage(subject)) {
    const sessions = readings.map(
      (opened) => new Session(scopes.top.plus(opened), scopes.isWhole, variables),
    );
    for (const block of blocks) {
      const [first = { mistakes: [], excuse: 'unsure' }, ...others] = sessions.map((session) =>
        verdictOn(block, session),
      );
      if (!block.fence) continue;
      const { mistakes, excuse } = kindest<Judgement>(first, others);
      if (excuse) tally.skipped.set(excuse, (tally.skipped.get(excuse) ?? 0) + 1);
      else tally.checked++;
      if (mistakes.length > 0) tally.wrong++;
      for (const cause of mistakes.toSorted((a, b) => a.span.start - b.span.start)) {
        const place = placeOf(block, cause);
        report(
          cause.kind === 'unbound'
            ? unboundInExample(place, cause.message, cause.help?.())
            : illTypedExample(place, cause.message),
        );
      }
    }
  }
  return tally;
}

const EXCUSES: Record<Excuse, string> = {
  ignored: 'marked `ignore`',
  fragment: 'with `...`',
  transcript: 'showing a session',
  unparsed: 'not declarations or an expression',
  unsure: 'using what cannot be seen',
};

/** `Examples: 9 checked, 1 of them wrong; 2 skipped (2 with `...`)`. */
export function describeTally({ checked, wrong, skipped }: Counts): string {
  const reasons = [...skipped].map(([excuse, count]) => `${count} ${EXCUSES[excuse]}`);
  const total = [...skipped.values()].reduce((sum, count) => sum + count, 0);
  const found = `${checked} checked${wrong > 0 ? `, ${wrong} of them wrong` : ''}`;
  return `Examples: ${found}; ${total} skipped${total > 0 ? ` (${reasons.join(', ')})` : ''}\n`;
}
