/** Input past each limit must be refused, with the right message, soon and in little memory. */
import { MAX_FILE_BYTES, MAX_NESTING } from '../../src/diagnostics/limits';
import type { Case, Row } from '../case';
import { projectOf } from '../folders';
import { lastOutput } from '../measure';

interface Excess {
  readonly label: string;
  /** The message that must refuse it. */
  readonly code: RegExp;
  readonly files: Readonly<Record<string, string>>;
  readonly words?: readonly string[];
}

/** Far enough past the limit to overflow the stack of a reader that lacked it. */
const DEEP = 400 * MAX_NESTING;

function page(text: string, subset = ''): Record<string, string> {
  const head = `<!DOCTYPE ML-DOC SYSTEM [${subset}]>\n<TITLE>Limits</TITLE>\n`;
  return { 'ML-Doc/page.mldoc': head + text };
}

function paragraph(text: string, subset?: string): Record<string, string> {
  return page(`<SECTION><HEAD>Limits</HEAD><PP>${text}</SECTION>\n`, subset);
}

function nested(open: string, inner: string, close: string): string {
  return open.repeat(DEEP) + inner + close.repeat(DEEP);
}

/** Entities of which each is ten of the one before. */
function multiplying(seed: string): Record<string, string> {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
  );
  return paragraph('&e12;', `<!ENTITY e0 "${seed}">${levels.join('')}`);
}

function excesses(): Excess[] {
  const value = `<SPEC><VAL>v<TY>${nested('(', 'int', ') list')}`;
  const signature = `<SIGNATURE SIGID="S"><SIGBODY>${value}</SIGNATURE>`;
  return [
    {
      label: 'a file of over 16 MB',
      code: /file-too-large/,
      files: paragraph('x'.repeat(MAX_FILE_BYTES)),
    },
    { label: 'nested elements', code: /too-deep/, files: paragraph(nested('<EM>', 'x', '</EM>')) },
    {
      label: 'a nested type',
      code: /too-deep|nested/,
      files: page(`<INTERFACE><HEAD>S</HEAD>${signature}</INTERFACE>`),
    },
    {
      label: 'nested settings groups',
      code: /too-deep/,
      files: { ...paragraph('x'), 'Config.cfg': nested('Group { ', '', '} ') },
    },
    {
      label: 'nested SML comments',
      code: /too-deep|nested/,
      files: { 's.sml': `${nested('(* ', '', '*) ')} signature S = sig val v : int end` },
      words: ['mkdoc', 's.sml'],
    },
    { label: 'entities that multiply text', code: /expansion/, files: multiplying('word ') },
    { label: 'entities that multiply elements', code: /expansion/, files: multiplying('<CD/x/') },
    { label: 'entities that multiply nothing', code: /expansion/, files: multiplying('') },
    {
      label: 'one large entity, used often',
      code: /expansion/,
      files: paragraph('&e;'.repeat(100_000), `<!ENTITY e "${'word '.repeat(10_000)}">`),
    },
  ];
}

export const limits: Case = {
  summary: 'input past each limit, under a heap of 512 MB',
  run: (stopwatch) =>
    excesses().map(({ label, code, files, words = ['mldoc', 'build'] }): Row => {
      const folder = projectOf(Object.entries(files));
      const environment = { NODE_OPTIONS: '--max-old-space-size=512' };
      const [timing] = stopwatch.time([{ words, folder, environment, status: 1 }], 3);
      const output = lastOutput();
      if (!code.test(output)) throw new Error(`${label} drew this:\n${output.slice(0, 2000)}`);
      return {
        label: `refusing ${label}`,
        timing,
        goal: { value: timing.ms, most: 2000, unit: 'ms' },
      };
    }),
};
