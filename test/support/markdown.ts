import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './requirements';

export function readPage(name: string) {
  return fs.readFileSync(path.join(ROOT, name), 'utf8');
}

/** The fenced blocks of a page. `file` is the path in backquotes and a colon that leads into one. */
export function fencedBlocks(page: string) {
  return [...page.matchAll(/(?:`([^`\s]+)`:\n\n)?^```(\w*)\n([^]*?)^```$/gm)].map((match) => ({
    file: match[1] as string | undefined,
    language: match[2],
    text: match[3],
    line: page.slice(0, match.index).split('\n').length,
  }));
}
