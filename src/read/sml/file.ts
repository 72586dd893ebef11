/** The modules of one SML file, each with the comments that are about the whole of it. */
import type { Source } from '../../diagnostics/source';
import type { Convention } from '../../project/settings/schema';
import { isNoteToSelf } from '../../model/asides';
import type { Author, Copyright } from '../../model/document';
import {
  type Dec,
  innermost,
  isModule,
  leavesOf,
  type ModuleDec,
  type Program,
  outerSignatures,
  signatureOf,
} from '../../syntax/sml/syntax';
import { signaturesIn } from '../../statics/unordered';
import type { Habit } from './comments/attach';
import { readBanner } from './comments/banner';
import { commonSide, gapsOf } from './comments/gaps';
import { hasBlankLine, type Remark, Remarks } from './comments/remarks';
import { hasEntries } from './comments/sigdoc';
import { isTitle, isTopic } from './prose/english';
import { trimLines } from './prose/lines';

export type { Convention };

export interface SmlFile {
  readonly program: Program;
  readonly source: Source;
  readonly remarks: Remarks;
  /** Those that can describe a declaration: among code, a note to self does not. */
  readonly inCode: Remarks;
  readonly habit: Habit;
  /** Among code, a comment stands before what it describes. */
  readonly habitInCode: Habit;
  readonly authors: readonly Author[];
  readonly copyrights: readonly Copyright[];
  readonly modules: ReadonlyMap<ModuleDec, ModuleRemarks>;
  /** Those that are about no module, and so may be about other declarations of the top level. */
  readonly loose: Remarks;
}

interface ModuleRemarks {
  readonly dec: ModuleDec;
  readonly above: Remark[];
  readonly below: Remark[];
  /** The comments with sigdoc's entries for it. */
  readonly entries: Remark[];
}

/** Whether a module's interface is written elsewhere, so that its file is for its maintainers. */
export function implementsOnly(dec: ModuleDec): boolean {
  return dec.kind !== 'signature' && signatureOf(dec)?.kind === 'named';
}

/** Comments in a module's head, outside the bodies there, which have their own. */
function headRemarks(dec: ModuleDec, remarks: Remarks): Remark[] {
  const bodies = outerSignatures(dec).filter((each) => each.kind === 'body');
  const end = dec.kind === 'signature' ? dec.signature.start : innermost(dec.body).start;
  return remarks
    .between(dec.start, end)
    .filter(({ start }) => !bodies.some((body) => body.start <= start && start < body.end));
}

/** Takes out the comments with entries that stand before a signature's `end`, not after it. */
function takeInnerEntries(dec: ModuleDec, remarks: Remarks): Remark[] {
  const body = signatureOf(dec);
  const last = body?.kind === 'body' ? body.specs.at(-1) : undefined;
  if (!body || !last) return [];
  const found = remarks
    .between(last.end, body.end)
    .filter(
      (each) => hasBlankLine(each.source, last.end, each.start) && hasEntries(each, body, last),
    );
  for (const remark of found) remarks.remove(remark);
  return found;
}

/** `STACK: a stack` says no more than `a stack` does, under the module's own heading. */
function withoutLabel(remark: Remark, { name }: ModuleDec): Remark {
  const [first = '', ...rest] = remark.lines;
  const [label = '', named] =
    /^(?:(?:signature|structure|functor) )?([\w']+)(?:$|: *| --? +)/.exec(first) ?? [];
  return named === name.text
    ? { ...remark, lines: trimLines([first.slice(label.length), ...rest]) }
    : remark;
}

function shownIn(declarations: readonly Dec[]): Dec[] {
  return declarations.flatMap((dec) => ('shown' in dec ? shownIn(dec.shown) : dec));
}

/** With no `convention`, the file's own is detected. */
export function readFile(program: Program, convention?: Convention): SmlFile {
  const { source, comments } = program;
  const declarations = leavesOf(program.declarations);
  const shown = new Set(shownIn(program.declarations));
  const all = Remarks.of(source, comments);
  const guesses = convention !== 'marked';
  const remarks = guesses ? all : all.only(({ marked }) => marked);
  const bodies = declarations
    .filter(isModule)
    .flatMap(signaturesIn)
    .filter((each) => each.kind === 'body');
  const forced = convention === 'after' || convention === 'before';
  const side = forced
    ? convention
    : commonSide(bodies.flatMap((body) => gapsOf(body, source, remarks)));
  const authors: Author[] = [];
  const copyrights: Copyright[] = [];
  const taken = new Set<Remark>();

  const prose = (remark: Remark): Remark[] => {
    const { lines, ...banner } = readBanner(remark.lines);
    for (const author of banner.authors) authors.push(author);
    for (const copyright of banner.copyrights) copyrights.push(copyright);
    return lines.length === 0 ? [] : [{ ...remark, lines }];
  };
  // A plain banner still has the file's copyright.
  if (!guesses)
    all
      .between(0, declarations[0]?.start ?? 0)
      .filter(({ marked }) => !marked)
      .forEach(prose);
  const modules = declarations.map((dec): ModuleRemarks | undefined =>
    isModule(dec)
      ? { dec, above: [], below: [], entries: forced ? [] : takeInnerEntries(dec, remarks) }
      : undefined,
  );
  const visible = modules.filter((module) => module && shown.has(module.dec));
  const isMember = (dec: Dec | undefined): boolean =>
    !!dec && shown.has(dec) && !isModule(dec) && !['open', 'skipped', 'fixity'].includes(dec.kind);
  [...declarations, undefined].forEach((dec, at) => {
    const [previous, next] = [modules[at - 1], modules[at]];
    const start = declarations[at - 1]?.end ?? 0;
    const signature = previous && signatureOf(previous.dec);
    const found = remarks.between(start, dec?.start ?? Infinity);
    found.forEach((remark, index) => {
      const touchesNext =
        dec && !hasBlankLine(source, remark.end, found[index + 1]?.start ?? dec.start);
      const touchesPrevious = index === 0 && !hasBlankLine(source, start, remark.start);
      const isEntries =
        signature &&
        (signature.kind === 'body' || previous.dec.kind === 'signature') &&
        !forced &&
        (hasEntries(remark, signature) ||
          ((convention === 'sigdoc' || (remark.marked && !touchesNext)) &&
            /^\[\D/.test(remark.lines[0] ?? '')));
      taken.add(remark);
      if (previous && isEntries) previous.entries.push(remark);
      else if (previous && (remark.trailing || !dec || (touchesPrevious && !touchesNext))) {
        const isAboutBody = signature?.kind === 'body' && !remark.trailing;
        const isLeftOver =
          !dec && !remark.trailing && !remark.marked && implementsOnly(previous.dec);
        const kept = prose(remark);
        if (!isLeftOver) (isAboutBody ? previous.below : previous.above).push(...kept);
      } else if (
        (remark.trailing && isMember(declarations[at - 1])) ||
        (at > 0
          ? !next
          : touchesNext &&
            isMember(dec) &&
            readBanner(remark.lines).lines.length === remark.lines.length)
      ) {
        taken.delete(remark);
      } else {
        // The comment that opens a file is about its first module, whatever comes between.
        const owner = at === 0 && (!touchesNext || !next) ? visible[0] : next;
        // Among the modules of a file, such a comment heads a run of them.
        const isHeading =
          !remark.marked &&
          !touchesNext &&
          visible.length > 2 &&
          remark.lines.length === 1 &&
          isTitle(remark.lines[0] ?? '') &&
          isTopic(remark.lines[0] ?? '');
        const kept = isHeading ? [] : prose(remark);
        owner?.above.push(...kept.map((each) => withoutLabel(each, owner.dec)));
      }
    });
    if (next) for (const remark of headRemarks(next.dec, remarks)) next.above.push(remark);
  });
  const byDec = new Map(
    modules.flatMap((module) => (module ? [[module.dec, module] as const] : [])),
  );
  const inCode = remarks.only(({ lines }) => !isNoteToSelf(lines[0] ?? '') || lines.includes(''));
  const loose = inCode.only((remark) => !taken.has(remark));
  const habit = { side, forced, guesses };
  const habitInCode = { side: 'before', forced: false, guesses } as const;
  const facts = { program, source, authors, copyrights };
  return { ...facts, remarks, inCode, loose, habit, habitInCode, modules: byDec };
}
