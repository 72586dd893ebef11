import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { documentsOf } from '../../src/read/sml/documents';
import type { Convention } from '../../src/read/sml/file';
import { entityDeclarations, printDocument } from '../../src/formats/mldoc/document';
import type { Document } from '../../src/model/document';
import { readDocument } from '../../src/read/mldoc/document';
import { parseProgram } from '../../src/syntax/sml/parse-program';
import { readerOf } from '../sgml/support';

/** Imports SML that is held in memory, one text for each file. */
export function importTexts(texts: string[], convention?: Convention) {
  const problems: Diagnostic[] = [];
  const report = (problem: Diagnostic) => void problems.push(problem);
  const steps = texts.map((text, at) => ({
    kind: 'file' as const,
    program: parseProgram({ name: `${at}.sml`, text }, report),
  }));
  return { ...documentsOf({ file: '.', steps }, { convention }, report), problems };
}

/** Prints a document and reads it again, as a build would. */
export function reread(document: Document) {
  const problems: Diagnostic[] = [];
  const report = (problem: Diagnostic) => void problems.push(problem);
  const source = { name: 'page.mldoc', text: printDocument(document) };
  const reader = readerOf({ 'Entities.sgml': entityDeclarations(document).join('\n') }, problems);
  const { tree } = reader.read(source, report);
  return { document: tree && readDocument(tree, source, document.path, report), problems };
}

/** ML-Doc on one line, with `TENTATIVE` and `TAG` left out. Code keeps its lines. */
export function flat(markup: string) {
  return markup
    .replace(/( *)<CODE[^>]*>\n[^]*?<\/CODE>/g, (code, margin) =>
      code.replaceAll(`\n${margin}`, '\n').replaceAll('\n', '⏎'),
    )
    .replace(/\n *(?=<\/?(?!ARG|CD|EM|BF|URL|\w+REF)[A-Z])/g, '')
    .replace(/\n */g, ' ')
    .replace(/ +<CODE/g, '<CODE')
    .replaceAll(' TENTATIVE', '')
    .replace(/ TAG="[^"]*"/g, '')
    .replaceAll('⏎', '\n')
    .trim();
}

/** The pages of some SML. Each must read back with no problem. */
export function pages(sml: string | string[], convention?: Convention) {
  const { documents } = importTexts([sml].flat(), convention);
  for (const document of documents)
    expect(reread(document).problems.map((p) => p.message)).toEqual([]);
  return Object.fromEntries(documents.map((each) => [each.path, flat(printDocument(each))]));
}

/** The markup of the specifications of a signature with these lines. */
export function specs(lines: string, convention?: Convention, after = '') {
  const { s } = pages(`signature S =\nsig\n${lines}\nend\n${after}`, convention);
  return /<SIGBODY[^>]*>([^]*)<\/SIGBODY>/.exec(s)![1];
}

/** Who has which text, as `a b: text`, with a group's as `# title` or `#: text`. */
export function owners(lines: string, convention?: Convention, after = '') {
  return specs(lines, convention, after)
    .replace(/<SPECBREAK NEWLINE><COMMENT>/g, '<SPEC>#<COMMENT>')
    .replace(/<SPECBREAK NEWLINE>/g, '')
    .replaceAll('<SPEC HIDDEN>', '<SPEC>(hidden)')
    .replace(/<SPECBREAK NEWLINE TITLE="([^"]*)">/g, '<SPEC># $1')
    .replace(/<TY>[^<]*|<\/DATATYPE>/g, '')
    .replace(/<CONS>/g, ' | ')
    .replace(/<COMMENT>/g, ':')
    .split('<SPEC>')
    .slice(1)
    .map((spec) =>
      spec
        .replace(/<\w+\/([^/]*)\//g, '$1')
        .replace(/(<[^>]*>)+/g, ' ')
        .trim(),
    );
}

export function fuzz(runs: number) {
  return {
    numRuns: Math.ceil(runs * Number(process.env.FUZZ_SCALE ?? 1)),
    seed: Number(process.env.FUZZ_SEED ?? 1997),
  };
}
