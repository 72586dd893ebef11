/** From the units of a project's sources to the manual that its pages see. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import type { ExternalDocument } from '../manual/library';
import { type Externals, Manual } from '../manual/manual';
import { mergeUnits } from '../manual/merge';
import type { Unit } from '../manual/unit';
import { firstFile } from '../files/access';
import type { ExternalSettings, Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import type { Writer } from './format';
import { readInfo } from './info-files';
import { missingExternalInfo } from './messages';

type Selection = Writer['edition'];

/** A page, with what the info files say of it if that is known. */
interface Described {
  readonly source: SourceFile;
  readonly unit?: Unit;
}

export function belongsTo(source: SourceFile, edition: Selection): boolean {
  return edition === 'all' || source.editions.includes(edition);
}

function loadExternal(settings: ExternalSettings, report: Report): ExternalDocument {
  const { name, infoFile, baseUrl, rootUrl } = settings;
  if (!infoFile) return { baseUrl, rootUrl };
  const { file, namedAt = { file } } = infoFile;
  if (firstFile([file])) return { baseUrl, rootUrl, units: readInfo(infoFile, report) };
  const missing = missingExternalInfo(namedAt, name, file);
  report(missing);
  return { baseUrl, rootUrl, missing };
}

/** The external documents of the settings. Each is read at most once, and only if it is needed. */
export function externalsOf(project: Project, report: Report): Externals {
  const known = new Map(project.externals().map((settings) => [settings.name, settings]));
  const loaded = new Map<string, ExternalDocument>();
  return {
    names: [...known.keys()],
    load(name) {
      const settings = known.get(name);
      if (settings && !loaded.has(name)) loaded.set(name, loadExternal(settings, report));
      return loaded.get(name);
    },
  };
}

/** With one more for each dependency that has its own site. `units` are those packages' pages. */
export function withSites(externals: Externals, units: readonly Unit[]): Externals {
  const sites = new Map<string, ExternalDocument & { units: Unit[] }>();
  for (const unit of units) {
    const { name = '', site = '' } = unit.package ?? {};
    if (!sites.get(name)?.units.push(unit))
      sites.set(name, { units: [unit], baseUrl: site, rootUrl: site });
  }
  return {
    names: [...sites.keys(), ...externals.names],
    load: (name) => sites.get(name) ?? externals.load(name),
  };
}

/** Where the source of a unit from an info file would be. */
export function sourceNameOf(project: Project, page: string): string {
  return path.join(project.sourceFolder, `${page}.mldoc`);
}

/** Puts units in the order of a master info file, and reports what they define twice. */
export function merge(project: Project, units: readonly Unit[], report: Report): Unit[] {
  return mergeUnits(units, report, (page) => sourceNameOf(project, page));
}

/** The manuals of one project. Editions that have the same sources share one. */
export class Editions {
  private readonly manuals = new Map<Selection, Manual>();
  private readonly described: readonly Required<Described>[];

  constructor(
    private readonly project: Project,
    pages: readonly Described[],
    private readonly externals: Externals,
    private readonly report: Report,
  ) {
    this.described = pages.flatMap(({ source, unit }) => (unit ? { source, unit } : []));
  }

  manual(edition: Selection): Manual {
    const members = this.described.filter(({ source }) => belongsTo(source, edition));
    const key = members.length === this.described.length ? 'all' : edition;
    let manual = this.manuals.get(key);
    if (!manual) {
      const units = members.map(({ unit }) => unit);
      const others = this.described.filter(({ source }) => !belongsTo(source, edition));
      const leftOut = new Set(others.map(({ unit }) => unit.path.normalize('NFC')));
      manual = new Manual(merge(this.project, units, this.report), this.externals, leftOut);
      this.manuals.set(key, manual);
    }
    return manual;
  }
}
