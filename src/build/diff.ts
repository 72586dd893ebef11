/** Compares two releases, either of which may be in a git revision. */
import type { Variant } from '../compare/change';
import { compareReleases, type Snapshot, type ReleaseDifference } from '../compare/release';
import { type Diagnostic, type Place, type Report, unlessErrors } from '../diagnostics/diagnostic';
import type { Source } from '../diagnostics/source';
import { asRevision, openRevision, type Unpacked } from '../files/revision';
import { Scratch } from '../files/scratch';
import type { SmlOptions } from '../project/library';
import { readRelease } from './releases';

/** Users know the files of a revision as `v1.0:lib/a.sml`, and not by where they were unpacked. */
class Respelling {
  readonly unpacked: Unpacked[] = [];
  private readonly sources = new Map<Source, Source>();

  text(text: string): string {
    return this.unpacked.reduce((result, { respell }) => respell(result), text);
  }

  placed<T extends { readonly place: Place }>(thing: T): T {
    const { place } = thing;
    if (!('source' in place)) return { ...thing, place: { ...place, file: this.text(place.file) } };
    const source = this.sources.get(place.source) ?? {
      ...place.source,
      name: this.text(place.source.name),
    };
    this.sources.set(place.source, source);
    return { ...thing, place: { ...place, source } };
  }
}

/** `given` has the old release and then the new. Gives nothing after an error. */
export async function diffReleases(
  given: readonly string[],
  sml: SmlOptions,
  outer: Report,
): Promise<ReleaseDifference | undefined> {
  const revisions = given.map(asRevision);
  const scratch = revisions.some(Boolean) ? new Scratch('git') : undefined;
  const respelling = new Respelling();
  const report: Report = ({ message, help, notes, ...rest }) =>
    outer({
      ...respelling.placed(rest),
      message: respelling.text(message),
      help: help && respelling.text(help),
      notes: notes?.map((note) => respelling.placed(note)),
    });
  try {
    const releases: (Snapshot | undefined)[] = [];
    for (const [at, name] of given.entries()) {
      const revision = revisions[at];
      // Ctrl-C stops git too, which is no problem to report.
      const problems: Diagnostic[] = [];
      const unpacked =
        scratch &&
        revision &&
        openRevision(revision, scratch.folder, (each) => problems.push(each));
      await scratch?.heed();
      problems.forEach(report);
      if (unpacked) respelling.unpacked.push(unpacked);
      const file = revision ? unpacked?.file : name;
      releases.push(file === undefined ? undefined : readRelease(file, sml, report));
    }
    const [old, now] = releases;
    const found = old && now && unlessErrors(report, (report) => compareReleases(old, now, report));
    await scratch?.heed();
    if (!found) return undefined;
    const version = (each?: Variant): Variant | undefined => each && respelling.placed(each);
    const changes = found.changes.map((each) => ({
      ...each,
      old: version(each.old),
      new: version(each.new),
    }));
    return { ...found, changes };
  } finally {
    scratch?.close();
  }
}
