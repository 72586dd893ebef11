import { Workspace } from '../support/workspace';

export const TEX = ['pdflatex', 'makeindex', 'pdftotext'];

/** The time that typesetting a book may take on a busy machine. */
export const SLOW = 300_000;

export function page(title: string, parts: string) {
  return `<!DOCTYPE ML-DOC SYSTEM>\n<TITLE>${title}</TITLE>\n${parts}\n`;
}

export function section(head: string, body: string) {
  return `<SECTION><HEAD>${head}</HEAD>\n<PP>\n${body}\n</SECTION>`;
}

export function structure(name: string, specs: string) {
  return `<INTERFACE><HEAD>The <CD>${name}</CD> structure</HEAD>
<STRUCTURE STRID="${name}"><SIGBODY>\n${specs}\n</STRUCTURE></INTERFACE>`;
}

/** Text as a source spells it. */
export function sgml(text: string) {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The words of a PDF file, with single spaces between them. */
export function textOf(workspace: Workspace, pdf: string) {
  const { stdout, stderr } = workspace.run('pdftotext', ['-raw', '-enc', 'UTF-8', pdf, '-']);
  if (!stdout) throw new Error(`no text in ${pdf}: ${stderr}`);
  return stdout.replace(/\s+/g, ' ').normalize('NFC');
}

/** From the last heading `title`, which the contents have too, to `next` or the end. */
export function partOf(text: string, title: string, next?: string) {
  const start = text.indexOf(title, text.indexOf(title) + 1);
  if (start < 0) throw new Error(`the book has no ${title}`);
  const end = next ? text.indexOf(next, start) : -1;
  return text.slice(start, end < 0 ? undefined : end);
}

/** The lines of a log that tell of something wrong on a page. Up to 10 pt may enter the margin. */
export function faultsIn(log: string) {
  return log.split('\n').filter((line) => {
    const overrun = /^Overfull \\[hv]box \(([\d.]+)pt/.exec(line);
    if (overrun) return Number(overrun[1]) > 10;
    return /^!|Warning|^Missing character|pdfTeX warning/.test(line);
  });
}

/** The text of each page, with single spaces between its words. */
export function pagesOf(workspace: Workspace, pdf = 'Hardcopy/manual.pdf') {
  const { stdout } = workspace.run('pdftotext', ['-layout', '-enc', 'UTF-8', pdf, '-']);
  const pages = stdout.split('\f').slice(0, -1);
  return pages.map((text) =>
    text
      .replace(/(?: \.){2,}/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

/** The size of the paper, and the words that stand in a margin. Lengths are in points. */
export function strayWords(workspace: Workspace, margins: { inner: number; outer: number }) {
  const { stdout } = workspace.run('pdftotext', ['-bbox', 'Hardcopy/manual.pdf', '-']);
  const [width, height] = /<page width="(.*?)" height="(.*?)"/.exec(stdout).slice(1).map(Number);
  // Punctuation hangs a little, and the heads stay clear of a printer's knife.
  const [hang, edge] = [4, 27];
  const strays = stdout
    .split('<page ')
    .slice(1)
    .flatMap((page, at) => {
      const [left, right] =
        at % 2 ? [margins.outer, margins.inner] : [margins.inner, margins.outer];
      return [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)]
        .filter(
          ([, x0, y0, x1, y1]) =>
            +x0 < left - hang || +x1 > width - right + hang || +y0 < edge || +y1 > height - edge,
        )
        .map((word) => `${at + 1}: ${word[5]}`);
    });
  return { size: [width, height].map(Math.round), strays };
}
