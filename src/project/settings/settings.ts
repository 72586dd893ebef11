/** What the settings come to for one tool. */
import path from 'node:path';
import { firstFile } from '../../files/access';
import { from, pathBelow } from '../../files/paths';
import type { NamedFile } from '../../files/read';
import type { Design } from '../../model/design';
import { LETTER } from './paper';
import {
  defaultMaster,
  DEFAULTS,
  type Config,
  type Values,
  type SettingName,
  type Text,
  type Tool,
  TOOLS,
} from './schema';

export interface Labels {
  /** The manual's version, in place of the front page's. */
  readonly version?: string;
  /** The label under which the site joins other releases. */
  readonly release?: string;
}

/** Paths are ready to open, but for `outFile`. */
export interface Settings extends Labels {
  readonly outDir: string;
  /** As written. */
  readonly outFile?: string;
  readonly masterInfoFile: string;
  readonly template?: NamedFile;
  /** The manual's name, in place of the root page's title. */
  readonly title?: string;
  /** Whether the site shows `QUESTION`s. */
  readonly questions: boolean;
  /** A style sheet may be a URL, which only `written` keeps whole. */
  readonly styleSheets: readonly (NamedFile & { readonly written: string })[];
  readonly bibliographies: readonly NamedFile[];
  readonly preWid: number;
  readonly numColumns: number;
  readonly depth: number;
  /** As written. */
  readonly baseUrl?: string;
  readonly relativeLinks: boolean;
  readonly search: boolean;
  readonly showSource: boolean;
  /** The address of the project's folder in its repository, ending in a slash. */
  readonly sourceUrl?: string;
  readonly standalone: boolean;
  readonly topLevelSection?: 'part' | 'chapter' | 'section';
  readonly appendix?: Text;
  readonly design: Design;
}

/** The original ignored these at the top level, and real projects have stale values there. */
const ONLY_IN_GROUPS: readonly SettingName[] = ['MasterInfoFile', 'OutDir', 'OutFile'];

/** The tool's group, then `HTML` for the HTML tools, then the top level. */
export function lookUp<Name extends SettingName>(
  config: Config,
  tool: Tool,
  name: Name,
): Values[Name] {
  return (
    config.groups.get(tool)?.[name] ??
    (tool.startsWith('HTML-') ? config.groups.get('HTML')?.[name] : undefined) ??
    (ONLY_IN_GROUPS.includes(name) ? undefined : config.top[name])
  );
}

/** An input is sought from the project's folder, then beside the settings file that names it. */
export function placesOf(root: string, { text, span }: Text): [string, string] {
  return [from(root, text), from(path.dirname(span.source.name), text)];
}

export function inputFile(root: string, name: Text): NamedFile {
  const places = placesOf(root, name);
  return { file: firstFile(places) ?? places[0], namedAt: name.span };
}

export function settingsFor(
  config: Config,
  tool: Tool,
  folders: { readonly root: string; readonly outputRoot: string; readonly isConfined?: boolean },
  { version, release }: Labels = {},
): Settings {
  const get = <Name extends SettingName>(name: Name): Values[Name] => lookUp(config, tool, name);
  const inputs = (names: readonly (Text | undefined)[] = []): Settings['styleSheets'] =>
    names.flatMap((name) =>
      name?.text ? { ...inputFile(folders.root, name), written: name.text } : [],
    );
  // A site split over folders would have only dead links.
  const outDir =
    get('OutDir') ?? (tool.startsWith('HTML-') ? lookUp(config, 'HTML-Gen', 'OutDir') : undefined);
  const output = (name: Text | undefined, usual: string): string => {
    const file = from(folders.outputRoot, name?.text ?? usual);
    const escapes = folders.isConfined && pathBelow(folders.outputRoot, file) === undefined;
    return escapes ? from(folders.outputRoot, usual) : file;
  };
  return {
    // The pages of a release are at the top of its folder, which keeps their addresses short.
    outDir:
      release !== undefined && tool.startsWith('HTML-')
        ? folders.outputRoot
        : output(outDir, TOOLS[tool]),
    outFile: get('OutFile')?.text,
    masterInfoFile: output(get('MasterInfoFile'), defaultMaster(tool)),
    template: inputs([get('Template')])[0],
    title: get('Title')?.text,
    version: version ?? release ?? (get('Version')?.text || undefined),
    release,
    questions: get('Questions') ?? true,
    styleSheets: inputs(get('StyleSheet')),
    bibliographies: inputs(get('Bibliography')),
    preWid: get('PreWid') ?? DEFAULTS.PreWid,
    numColumns: get('NumColumns') ?? DEFAULTS.NumColumns,
    depth: get('Depth') ?? DEFAULTS.Depth,
    baseUrl: get('BaseURL')?.text,
    relativeLinks: get('RelativeLinks') ?? false,
    search: get('Search') ?? true,
    showSource: get('ShowSource') ?? true,
    sourceUrl: get('SourceURL')?.text.replace(/(?<=[^/])$/, '/') || undefined,
    standalone: get('Standalone') ?? false,
    topLevelSection: get('TopLevelSection'),
    appendix: get('Appendix'),
    design: {
      paper: get('Paper') ?? LETTER,
      bindingMargin: get('BindingMargin') ?? 0,
      ink: get('Ink') ?? 'colour',
      openRight: get('OpenRight') ?? false,
      newPagePerModule: get('NewPagePerModule') ?? false,
      // At the top level, `Depth` is the site's.
      depth: config.groups.get(tool)?.Depth,
      imprint: get('Imprint')?.map(({ text }) => text) ?? [],
    },
  };
}

/** `example.org/x` is a web address, but `/x` and `../x` are paths on the same site. */
export function withScheme(url: string): string {
  return /^(?:[a-z][a-z\d+.-]*:(?!\d+(?:\/|$))|\.{0,2}\/|\.{1,2}$)/i.test(url)
    ? url
    : `http://${url}`;
}
