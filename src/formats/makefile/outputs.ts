/** The files that a Makefile has rules for. */
import { ASSET_FILES, HOME_FILE, INDEX_KINDS, indexFile, SIDEBAR_FILE } from '../html/files';
import { SEARCH_INDEX_FILE } from '../../search/index-file';
import type { Plan } from './plan';

/** A file under its own name, and as the Makefile writes it if that name is plain. */
export interface File {
  readonly path: string;
  readonly written: string;
}

/** The outputs that a variable lists, which the stamp of `step` stands for. */
interface Outputs {
  readonly variable: string;
  readonly step: string;
  readonly files: readonly File[];
  /** Whether a build may end without them. */
  readonly optional?: true;
}

function fileIn(plan: Plan, folder: keyof Plan['folders'], name: string): File {
  return {
    path: `${plan.folders[folder]}/${name}`,
    written: `$(${folder.toUpperCase()}_DIR)/${name}`,
  };
}

/** What a site has besides its sources' pages, but for the home page, which may be the user's. */
function siteFiles({ index, contents }: Plan): string[] {
  const otherIndexes = INDEX_KINDS.filter((kind) => kind !== 'all').map(indexFile);
  return [index, contents, ...otherIndexes, SEARCH_INDEX_FILE, SIDEBAR_FILE, ...ASSET_FILES];
}

export function outputsOf(plan: Plan): Outputs[] {
  const each = (
    folder: keyof Plan['folders'],
    suffix: string,
    edition?: 'html' | 'latex',
  ): File[] =>
    plan.sources
      .filter(({ editions }) => !edition || editions.includes(edition))
      .map(({ path }) => fileIn(plan, folder, path + suffix));
  const master = (given: string | undefined, name: string, written: string): File[] => [
    { path: given ?? fileIn(plan, 'info', name).path, written },
  ];
  const pdf = (folder: 'latex' | 'proof'): File[] =>
    plan.root === undefined ? [] : [fileIn(plan, folder, `${plan.root}.pdf`)];
  const site = [...siteFiles(plan), HOME_FILE].map((name) => fileIn(plan, 'html', name));
  const outputs: Outputs[] = [
    {
      variable: 'HTML_MASTER',
      step: 'info-html',
      files: master(plan.masters.html, 'HTML.info', '$(HTML_INFO)'),
    },
    {
      variable: 'LATEX_MASTER',
      step: 'info-latex',
      files: master(plan.masters.latex, 'LaTeX.info', '$(LATEX_INFO)'),
    },
    { variable: 'INFO_FILES', step: 'info', files: each('info', '.info') },
    { variable: 'HTML_FILES', step: 'html', files: each('html', '.html', 'html') },
    { variable: 'INDEX_FILE', step: 'html', files: site.slice(0, 1) },
    { variable: 'SITE_FILES', step: 'html', files: site.slice(1), optional: true },
    { variable: 'LATEX_FILES', step: 'latex', files: each('latex', '.tex', 'latex') },
    { variable: 'PROOF_FILES', step: 'proof', files: each('proof', '.tex', 'latex') },
    { variable: 'LATEX_PDF', step: 'latex-pdf', files: pdf('latex') },
    { variable: 'PROOF_PDF', step: 'proof-pdf', files: pdf('proof') },
  ];
  // A source named `index` has the home page. Other clashes are for the commands to report.
  const seen = new Set<string>();
  const isNew = ({ path }: File): boolean => !seen.has(path) && Boolean(seen.add(path));
  return outputs.map((list) => ({ ...list, files: list.files.filter(isNew) }));
}
