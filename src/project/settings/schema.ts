/** The settings that exist, and what each takes. */
import { scriptScheme } from '../../base/spelling';
import type { Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import { badSetting, externalWithoutUrl, repeatedSetting, unknownSetting } from './messages';
import { lengthOf, type Paper, paperOf } from './paper';
import { numberOf, type Pair, type Datum } from './parse';

/** Each tool's group, with its default output folder. */
export const TOOLS = {
  'Extract-Sig': 'Sigs',
  'Extract-Info': 'Info',
  'Merge-Info': 'Info',
  'HTML-Gen': 'HTML',
  'HTML-Index': 'HTML',
  'HTML-TOC': 'HTML',
  'LaTeX-Gen': 'Hardcopy',
  'Proof-LaTeX': 'Proof',
  Man: 'Man',
  JSON: 'JSON',
  Markdown: 'Markdown',
};
export type Tool = keyof typeof TOOLS;
export const ALL_TOOLS = Object.keys(TOOLS) as Tool[];

const GROUPS = [...Object.keys(TOOLS), 'HTML', 'Tools'];

/** A string, with the place to blame if what it names is missing. */
export interface Text {
  readonly text: string;
  readonly span: Span;
}

interface Kind<T> {
  readonly takes: string;
  readonly read: (value: Datum) => T | undefined;
}

const textOf = (value: Datum): string => ('text' in value ? value.text : '');

const text: Kind<Text> = {
  takes: 'a string',
  read: (value) => ('text' in value ? value : undefined),
};

const url: Kind<Text> = {
  takes: 'the address of a web page or folder, not a script',
  read: (value) => (scriptScheme(textOf(value)) ? undefined : text.read(value)),
};

const texts: Kind<Text[]> = {
  takes: 'a string or a list of strings',
  read(value) {
    const items = (value.kind === 'list' ? value.items : [value]).map(text.read);
    return items.every((item) => item !== undefined) ? items : undefined;
  },
};

function oneOf<T>(takes: string, choices: Record<string, T>): Kind<T> {
  const byName = new Map(Object.entries(choices));
  return { takes, read: (value) => byName.get(textOf(value).toLowerCase()) };
}

const truth = oneOf('`TRUE` or `FALSE`', { true: true, false: false });

/** The least and the greatest value of each number, on the command line too. */
export const RANGES = {
  NumColumns: [1, 100],
  Depth: [0, 1_000_000],
  PreWid: [1, 1_000_000],
} as const;

/** The values of the numbers that are not set. */
export const DEFAULTS = { NumColumns: 3, Depth: 3, PreWid: 60 };

export function defaultMaster(tool: Tool): string {
  return tool.includes('LaTeX') ? 'Info/LaTeX.info' : 'Info/HTML.info';
}

function within([least, most]: readonly [number, number]): Kind<number> {
  return {
    takes: `a number from ${least} to ${most}`,
    read(value) {
      const number = numberOf(textOf(value));
      return number !== undefined && number >= least && number <= most ? number : undefined;
    },
  };
}

const paper: Kind<Paper> = {
  takes:
    'a paper such as `letter`, `A4` or `A5`, or a size from 4 to 50 inches such as `"6 x 9 in"`',
  read: (value) => paperOf(textOf(value)),
};

const bindingMargin: Kind<number> = {
  takes: 'a length of up to an inch, such as `"0.25in"` or `"6mm"`',
  read(value) {
    const points = lengthOf(textOf(value));
    return points !== undefined && points < 73 ? points : undefined;
  },
};

/** Where descriptions stand in SML. */
export const CONVENTIONS = ['after', 'before', 'sigdoc', 'marked'] as const;
export type Convention = (typeof CONVENTIONS)[number];

const convention = oneOf(
  '`Before`, `After`, `Sigdoc` or `Marked`',
  Object.fromEntries(CONVENTIONS.map((name) => [name, name])),
);

/** Splits `NAME=VALUE`. */
export function bindingOf(text: string): readonly [string, string] | undefined {
  const [, name, value = ''] = /^([^\s=$()]+)=(.*)$/s.exec(text) ?? [];
  return name === undefined ? undefined : [name, value];
}

const bindings: Kind<(readonly [string, string])[]> = {
  takes: 'a string such as `"LIB=../lib"`, or a list of them',
  read(value) {
    const items = texts.read(value)?.map(({ text }) => bindingOf(text));
    return items?.every((item) => item !== undefined) ? items : undefined;
  },
};

const sites: Kind<(readonly [string, string])[]> = {
  takes: 'a string such as `"points=https://example.org/points/"`, or a list of them',
  read(value) {
    const pairs = bindings.read(value);
    return pairs?.every(([, address]) => address !== '' && !scriptScheme(address))
      ? pairs
      : undefined;
  },
};

const SETTINGS = {
  AllowedFolders: texts,
  Appendix: text,
  BaseURL: url,
  Bibliography: texts,
  BindingMargin: bindingMargin,
  Catalog: text,
  Comments: convention,
  Debug: truth,
  DependencyURLs: sites,
  Depth: within(RANGES.Depth),
  Exclude: texts,
  Guides: texts,
  Imprint: texts,
  InfoFile: text,
  Ink: oneOf('`Colour` or `Black`', { colour: 'colour', color: 'colour', black: 'black' } as const),
  MasterInfoFile: text,
  MLDocDir: text,
  NewPagePerModule: truth,
  NumColumns: within(RANGES.NumColumns),
  OpenRight: truth,
  OutDir: text,
  OutFile: text,
  Paper: paper,
  PathVariables: bindings,
  PreWid: within(RANGES.PreWid),
  Private: truth,
  Questions: truth,
  RelativeLinks: truth,
  Root: text,
  RootURL: url,
  Search: truth,
  SGMLS: text,
  ShowSource: truth,
  Sources: texts,
  SourceURL: url,
  Standalone: truth,
  StyleSheet: texts,
  Template: text,
  Title: text,
  TopLevelSection: oneOf('`Part`, `Chapter` or `Section`', {
    part: 'part',
    chapter: 'chapter',
    section: 'section',
  } as const),
  Version: text,
};

export type SettingName = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS);

export type Values = {
  -readonly [Name in SettingName]?: NonNullable<ReturnType<(typeof SETTINGS)[Name]['read']>>;
};

export interface Config {
  readonly top: Values;
  /** Those of tools, and those of external documents. */
  readonly groups: ReadonlyMap<string, Values>;
}

function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(SETTINGS, name);
}

export function isExternalDocument(name: string, group: Values): boolean {
  // `Markdown` was free for an external document before it named a tool.
  const isFree = name === 'Markdown' || !GROUPS.includes(name);
  return isFree && !!(group.InfoFile ?? group.BaseURL ?? group.RootURL);
}

/** In `Title The Queue Library`, the last two words read as another setting. */
function missingQuotes(before: Pair | undefined, { source, start }: Span): string | undefined {
  if (before?.value.kind !== 'word' || before.span.source !== source) return undefined;
  if (start - before.value.span.end !== 1 || source.text[start - 1] !== ' ') return undefined;
  return `if it belongs to the value of \`${before.name}\`, put that value in double quotes`;
}

function assign(group: Values, pairs: readonly Pair[], report: Report): void {
  const earlier = new Map<string, Pair>();
  for (const [index, pair] of pairs.entries()) {
    const { name, span, value } = pair;
    if (GROUPS.includes(name)) {
      const help = value.kind === 'group' ? 'is a `}` missing before it?' : undefined;
      report(badSetting(span, name, 'a `{ ... }` group, at the top level', help));
    } else if (!isSettingName(name)) {
      const help = didYouMean(name, SETTING_NAMES) ?? missingQuotes(pairs[index - 1], span);
      report(unknownSetting(span, `setting \`${name}\``, help));
    } else {
      const setting = SETTINGS[name].read(value);
      if (setting === undefined) report(badSetting(value.span, name, SETTINGS[name].takes));
      else Object.assign(group, { [name]: setting });
      // To override what an included file says is the point of including it.
      const first = earlier.get(name);
      if (first?.span.source === span.source && textOf(first.value) !== textOf(value)) {
        report(repeatedSetting(span, name, first.span));
      }
      earlier.set(name, pair);
    }
  }
}

export function checkSettings(pairs: readonly Pair[], report: Report): Config {
  const groups = new Map<string, Values>();
  const loose: Pair[] = [];
  for (const pair of pairs) {
    const { name, span, value } = pair;
    // An external document may have any name, even that of a setting which came later.
    const hasUrl =
      value.kind === 'group' && value.pairs.some(({ name }) => /^(?:Base|Root)URL$/.test(name));
    if (value.kind !== 'group' || (isSettingName(name) && !hasUrl)) {
      loose.push(pair);
      continue;
    }
    const group = groups.get(name) ?? {};
    groups.set(name, group);
    assign(group, value.pairs, report);
    if (GROUPS.includes(name)) continue;
    const misspelt = didYouMean(name, GROUPS);
    const has = (setting: SettingName): boolean =>
      group[setting] !== undefined || value.pairs.some((given) => given.name === setting);
    if (has('RootURL') || (has('BaseURL') && (has('InfoFile') || !misspelt))) continue;
    if (has('InfoFile')) {
      report(externalWithoutUrl(span, name));
    } else {
      const help = misspelt ?? 'an external document needs an `InfoFile` and a `BaseURL`';
      report(unknownSetting(span, `group \`${name}\``, help));
    }
  }
  const top: Values = {};
  assign(top, loose, report);
  return { top, groups };
}
