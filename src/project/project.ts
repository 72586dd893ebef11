/** A project: its folder, its settings, and what may be read on its behalf. */
import path from 'node:path';
import { type Place, type Report, unlessErrors } from '../diagnostics/diagnostic';
import type { Source } from '../diagnostics/source';
import { firstFile, noteAccess } from '../files/access';
import { missingFile, unreadableFile } from '../files/messages';
import { outsideProject } from './messages';
import {
  foldName,
  from,
  isFile,
  isFolder,
  namesIn,
  pathBelow,
  realPath,
  statusOf,
} from '../files/paths';
import { type NamedFile, readBytes, readText, similarFile } from '../files/read';
import type { Reach } from '../files/write';
import { type LibrarySettings, librarySettings, type SmlOptions } from './library';
import { parseSettings } from './settings/parse';
import {
  ALL_TOOLS,
  checkSettings,
  type Config,
  isExternalDocument,
  type Tool,
} from './settings/schema';
import {
  inputFile,
  lookUp,
  placesOf,
  type Labels,
  type Settings,
  settingsFor,
  withScheme,
} from './settings/settings';

export const CONFIG_FILE = 'Config.cfg';
export const ENTITIES_FILE = 'Entities.sgml';
export const SOURCE_FOLDER = 'ML-Doc';

interface ProjectOptions extends Labels {
  readonly root: string;
  /** Where the output folders go, if not in `root`. */
  readonly outputRoot?: string;
  /** An `outputRoot` that holds every output, whatever the settings say. */
  readonly out?: string;
  /** The top of the library, with its README and its pictures, which may be above `root`. */
  readonly libraryRoots?: readonly string[];
  /** A settings file, which must exist. A project need not have the default one. */
  readonly config?: string;
  /** In place of the `MLDocDir` setting. */
  readonly sourceFolder?: string;
  /** Whose group may set `MLDocDir` and `Catalog`. */
  readonly tool?: Tool;
}

/** Another manual, into which this one links. Its URLs have a scheme, unless they are paths. */
export interface ExternalSettings {
  readonly name: string;
  readonly infoFile?: NamedFile;
  /** Ends in a slash. */
  readonly baseUrl: string;
  readonly rootUrl: string;
}

export class Project {
  readonly root: string;
  readonly outputRoot: string;
  /** No setting can put an output outside `outputRoot`. */
  readonly isConfined: boolean;
  readonly sourceFolder: string;
  /** The catalog, if the project has one. */
  readonly catalog: string | undefined;
  private readonly allowedFolders: readonly string[];

  constructor(
    private readonly options: ProjectOptions,
    private readonly config: Config,
    /** The settings file and those that it includes. */
    readonly settingsFiles: readonly string[],
  ) {
    const { root, tool = 'Extract-Info' } = options;
    this.root = root;
    this.outputRoot = options.out ?? options.outputRoot ?? root;
    this.isConfined = options.out !== undefined;
    const sourceFolder = lookUp(config, tool, 'MLDocDir')?.text ?? SOURCE_FOLDER;
    this.sourceFolder = options.sourceFolder ?? from(root, sourceFolder);
    const catalog = lookUp(config, tool, 'Catalog');
    const besideSettings = settingsFiles.slice(0, 1).map((file) => path.dirname(file));
    this.catalog = firstFile([
      ...(catalog ? [inputFile(root, catalog).file] : []),
      ...[...besideSettings, root].map((folder) => path.join(folder, 'CATALOG')),
    ]);
    const allowed = lookUp(config, tool, 'AllowedFolders') ?? [];
    this.allowedFolders = [
      root,
      ...(options.libraryRoots ?? []),
      this.sourceFolder,
      ...besideSettings,
      ...allowed.map((folder) => from(root, folder.text)),
    ];
  }

  settings(tool: Tool): Settings {
    return settingsFor(this.config, tool, this, this.options);
  }

  library(given: SmlOptions = {}): LibrarySettings {
    const outputs = (): string[] => ALL_TOOLS.map((tool) => this.settings(tool).outDir);
    return librarySettings({ root: this.root, outputs }, this.config.top, given);
  }

  /** The same project and settings, with other folders or as one version. */
  with(changes: Partial<ProjectOptions>): Project {
    return new Project({ ...this.options, ...changes }, this.config, this.settingsFiles);
  }

  /** Where a tool's outputs are, with the settings file unless it is `folder` that says so. */
  reachOf(tool: Tool, folder?: string): Reach & { readonly folder: string } {
    const { outDir } = this.settings(tool);
    if (folder !== undefined && pathBelow(outDir, folder) !== '') return { folder };
    return { folder: outDir, settings: this.settingsFiles[0] ?? path.join(this.root, CONFIG_FILE) };
  }

  externals(): ExternalSettings[] {
    return [...this.config.groups]
      .filter(([name, group]) => isExternalDocument(name, group))
      .flatMap(([name, { InfoFile, BaseURL, RootURL }]) => {
        const given = BaseURL?.text || RootURL?.text;
        if (!given) return [];
        const url = withScheme(given);
        // With no `BaseURL`, the pages are beside the front page.
        const folder = BaseURL?.text ? url : url.replace(/(?<=[^/]\/)[^/]*\.html?$/, '');
        const baseUrl = folder.endsWith('/') ? folder : `${folder}/`;
        const rootUrl = RootURL?.text ? withScheme(RootURL.text) : baseUrl;
        return { name, infoFile: InfoFile && inputFile(this.root, InfoFile), baseUrl, rootUrl };
      });
  }

  /** What the author wrote besides the sources, and no output may replace. Some may not exist. */
  ownFiles(): string[] {
    const { root, config } = this;
    const named = [config.top, ...config.groups.values()]
      .flatMap(({ Template = [], Bibliography = [] }) => [Template, Bibliography].flat())
      .flatMap((name) => placesOf(root, name));
    const entities = path.join(root, ENTITIES_FILE);
    return [...this.settingsFiles, this.catalog ?? entities, entities, ...named];
  }

  /** Whether a file, with its symbolic links followed, is in the project or an allowed folder. */
  contains(file: string): boolean {
    const real = realPath(file);
    return this.allowedFolders.some((folder) => pathBelow(realPath(folder), real) !== undefined);
  }

  /** `readText` for a file that a source or a catalog names, such as an external entity. */
  readTextInside(file: string, namedAt: Place, report: Report): Source | undefined {
    return this.admits(file, namedAt, report) ? readText({ file, namedAt }, report) : undefined;
  }

  /** `readBytes` for a file that a source names, such as a figure. */
  readBytesInside(file: string, namedAt: Place, report: Report): Buffer | undefined {
    return this.admits(file, namedAt, report) ? readBytes({ file, namedAt }, report) : undefined;
  }

  /** A figure is relative to the project, or else to the source that shows it. */
  findFigure(name: string, sourceFile: string): string | undefined {
    return firstFile([from(this.root, name), from(path.dirname(sourceFile), name)]);
  }

  private admits(file: string, place: Place, report: Report): boolean {
    if (!this.contains(file)) {
      const folder = path.relative(realPath(this.root), path.dirname(realPath(file)));
      report(outsideProject(place, file, folder));
      return false;
    }
    // Opening a named pipe would wait for ever.
    if (!statusOf(file)?.isFIFO()) return true;
    report(unreadableFile(place, file, 'it is a pipe'));
    return false;
  }
}

/** `config.cfg` serves on macOS and Windows, so it must not be passed over elsewhere. */
export function settingsFileOf(root: string): string {
  const usual = path.join(root, CONFIG_FILE);
  if (statusOf(usual)) return usual;
  const name = namesIn(root).find((name) => foldName(name) === foldName(CONFIG_FILE));
  return name === undefined ? usual : path.join(root, name);
}

/** Gives nothing if the settings have an error: a build without them would be wrong throughout. */
export function openProject(options: ProjectOptions, report: Report): Project | undefined {
  const { root } = options;
  if (!isFolder(root)) {
    const place = { file: root };
    if (statusOf(root)) report(unreadableFile(place, root, { code: 'ENOTDIR' }));
    else report(missingFile(place, root, similarFile(root)));
    return undefined;
  }
  const file = options.config ?? settingsFileOf(root);
  if (options.config === undefined && !statusOf(file)) {
    noteAccess('sought', file);
    return new Project(options, { top: {}, groups: new Map() }, []);
  }
  return unlessErrors(report, (report) => {
    const source = readText(file, report);
    const parsed = source && parseSettings(source, root, report);
    return parsed && new Project(options, checkSettings(parsed.pairs, report), parsed.files);
  });
}

function looksLikeProject(folder: string): boolean {
  const has = (name: string): boolean => isFile(path.join(folder, name));
  return (
    [CONFIG_FILE, 'CATALOG', ENTITIES_FILE].some(has) || isFolder(path.join(folder, SOURCE_FOLDER))
  );
}

/** The nearest project at or above a folder. */
export function projectAbove(folder: string): string | undefined {
  for (let at = folder; ; at = path.join(at, '..')) {
    // The entities may be kept among the sources.
    if (looksLikeProject(at) && path.basename(path.resolve(at)) !== SOURCE_FOLDER) return at;
    if (isFile(path.join(at, CONFIG_FILE))) return at;
    if (path.resolve(at) === path.resolve(at, '..')) return undefined;
  }
}

function isBelow(folder: string, file: string): boolean {
  return (
    pathBelow(folder, file) !== undefined ||
    pathBelow(realPath(folder), realPath(file)) !== undefined
  );
}

/**
 * The project of a command that is given files rather than a folder. It is the current folder, if
 * that is a project and the source is not another's; else the nearest above the settings file or
 * the source. Output goes below the current folder, unless that is inside the project.
 */
export function locateProject(given: {
  readonly config?: string;
  readonly source?: string;
}): Pick<ProjectOptions, 'root' | 'outputRoot'> {
  const { config, source } = given;
  const isHere = projectAbove('.') === '.';
  if (isHere && (source === undefined || isBelow('.', source))) return { root: '.' };
  const starts = [isHere ? undefined : config, source].flatMap((file) =>
    file ? path.dirname(file) : [],
  );
  const root = (starts.length > 0 ? starts : ['.']).map(projectAbove).find(Boolean) ?? '.';
  return !isHere && isBelow(root, '.') ? { root } : { root, outputRoot: '.' };
}
