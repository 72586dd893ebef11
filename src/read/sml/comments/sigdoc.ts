/** sigdoc's convention: one comment after the signature, with a `[head]` for each entry. */
import { addTo } from '../../../base/lists';
import { didYouMean } from '../../../diagnostics/nearest';
import type { Span } from '../../../diagnostics/source';
import { tokenize } from '../../../syntax/sml/lexer';
import type { SigExp, Spec } from '../../../syntax/sml/syntax';
import { unmatchedEntry } from '../messages';
import { bracketEnd, dedent, trimLines } from '../prose/lines';
import { type Head, isInfixName } from '../prose/heads';
import type { Vocabulary } from '../vocabulary';
import type { Remark } from './remarks';
import { isTopicHead, splitEntries } from './sigdoc-entries';
import { expandHead, headIn, memberIn, type Target, withBrackets } from './sigdoc-heads';

export interface SigdocEntry {
  readonly heads: readonly Head[];
  readonly lines: readonly string[];
  readonly span: Span;
  /** A heading over it, among the entries. */
  readonly title?: string;
  /** Its words are ours. */
  readonly generated?: boolean;
}

/** Text that is about no member: a `[Discussion]`, or an entry whose `heads` match nothing. */
export interface Aside {
  readonly heads: readonly string[];
  readonly lines: readonly string[];
  readonly span: Span;
}

export interface Entries {
  readonly byTarget: ReadonlyMap<Target, readonly SigdocEntry[]>;
  readonly asides: readonly Aside[];
}

/** By `kind name`, with the members of substructures under their paths and their own names. */
function targetsOf(signatures: readonly SigExp[]): Map<string, Target> {
  const targets = new Map<string, Target>();
  const bodies = signatures.map((signature) => ({ signature, path: '' }));
  for (const { signature: body, path } of bodies) {
    const add = (kind: string, name: string, target: Target): void => {
      for (const key of [`${kind} ${path}${name}`, `${kind} ${name}`]) {
        if (!targets.has(key)) targets.set(key, target);
      }
    };
    for (const spec of body.kind === 'body' ? body.specs : []) {
      if (spec.kind === 'include') {
        if (spec.signature.kind === 'named') add('include', spec.signature.name.text, spec);
        else bodies.push({ signature: spec.signature, path });
      } else if ('name' in spec && spec.name) {
        const isType = spec.kind === 'datatype' || spec.kind === 'replication';
        add(isType ? 'type' : spec.kind, spec.name.text, spec);
      }
      if (spec.kind === 'datatype') {
        for (const each of spec.constructors) add('constructor', each.name.text, each);
      } else if (spec.kind === 'structure') {
        bodies.push({ signature: spec.signature, path: `${path}${spec.name.text}.` });
      }
    }
  }
  return targets;
}

/** Text that starts under its head, indented as a whole, is not code for that. */
function bodyOf(lines: readonly string[]): string[] {
  return /^ +[A-Za-z]+ [a-z]+ /.test(lines[0] ?? '') ? dedent(lines) : trimLines(lines);
}

/** Whether a comment that follows a signature holds entries for it, other than for `except`. */
export function hasEntries(remark: Remark, signature: SigExp, except?: Spec): boolean {
  if (!remark.marked && !remark.lines.some((line) => line.trimStart().startsWith('[')))
    return false;
  const targets = targetsOf([signature]);
  const lines = withBrackets(remark.lines, targets);
  // One paragraph with no brackets is no sign of the convention.
  const isSure = lines.filter((line, at) => line !== remark.lines[at]).length > 1;
  const find = (head: string): Target | undefined => memberIn(targets, head);
  return splitEntries(isSure ? lines : remark.lines, find).some(({ heads }) =>
    heads.some((head) => isTopicHead(head) || (find(head) ?? except) !== except),
  );
}

/** Members that do not stand together each repeat their entry, which must not grow without bound. */
const MOST_SHARERS = 32;

function shareEntry(
  matches: readonly { head: Head; target: Target }[],
  { lines, span, title }: Omit<SigdocEntry, 'heads'>,
): (readonly [Target, SigdocEntry])[] {
  const sharers = matches.slice(0, MOST_SHARERS);
  const entry = { heads: sharers.map(({ head }) => head), lines, span, title };
  const pointer = [`See \`${entry.heads[0]?.name}\`.`];
  return [
    ...new Map(sharers.map(({ target }) => [target, entry])),
    ...matches
      .slice(MOST_SHARERS)
      .map(
        ({ head, target }) =>
          [target, { heads: [head], lines: pointer, span, generated: true }] as const,
      ),
  ];
}

/** Comparing each stray head with every name would not be linear. */
const MOST_SUGGESTIONS = 20;

/** Whether a head names a member that is written in another signature, such as an included one. */
function isInherited(head: string, scope: Vocabulary): boolean {
  return tokenize(head)
    .filter(({ kind }) => kind === 'identifier')
    .slice(0, 2)
    .some(({ text }, at) => (at === 0 || isInfixName(text)) && scope.hasMember(text));
}

/** `signatures` are the module's own, and those of a functor's parameters. */
export function readEntries(
  remarks: readonly Remark[],
  signatures: readonly SigExp[],
  scope: Vocabulary,
): Entries {
  const targets = targetsOf(remarks.length > 0 ? signatures : []);
  const byTarget = new Map<Target, SigdocEntry[]>();
  const asides: Aside[] = [];
  for (const remark of remarks) {
    const { source } = remark;
    const text = source.text.slice(remark.start, remark.end);
    let from = 0;
    const spanOf = (head: string): Span => {
      const found = text.indexOf(`[${head.split(' ')[0] ?? ''}`, from);
      if (found >= 0) from = found + 1;
      const start = remark.start + Math.max(0, from - 1);
      return {
        source,
        start,
        end: remark.start + (bracketEnd(text, start - remark.start) ?? from),
      };
    };
    for (const written of splitEntries(withBrackets(remark.lines, targets), (head) =>
      memberIn(targets, head),
    )) {
      const lines = bodyOf(written.lines);
      const found = written.heads
        .flatMap((head) => expandHead(head, targets))
        .map((head, at) => {
          const match = headIn(targets, head);
          // The later names of `[min, max]` have no bracket of their own.
          return { head, match, span: at > 0 && match ? remark : spanOf(head) };
        });
      const span = found[0]?.span ?? remark;
      const strays = found.filter(({ match }) => !match);
      for (const { head, span } of strays) {
        if (isTopicHead(head) || isInherited(head, scope)) continue;
        const name = head.replace(/^(?:val|type|exception) /, '').split(/[ (]/)[0] ?? '';
        const names = asides.length < MOST_SUGGESTIONS ? [...targets.keys()] : [];
        const help = didYouMean(
          name,
          names.map((key) => key.replace(/^\w+ /, '')),
        );
        scope.trail.now.problems.add(unmatchedEntry(span, head, help));
      }
      const matches = found.flatMap(({ match }) => match ?? []);
      for (const [target, entry] of shareEntry(matches, { lines, span, title: written.title }))
        addTo(byTarget, target, entry);
      if (strays.length > 0 || found.length === 0) {
        const heads = strays
          .map(({ head }) => head)
          .filter((head) => !/^(?:discussion|description):?$/i.test(head));
        asides.push({ heads, lines, span });
      }
    }
  }
  return { byTarget, asides };
}
