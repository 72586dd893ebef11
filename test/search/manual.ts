import { Workspace } from '../support/workspace';

const page = (title: string, body: string) =>
  `<!DOCTYPE ML-DOC SYSTEM>\n<TITLE>${title}</TITLE>\n${body}\n`;

export const value = (name: string, type: string, text: string) =>
  `<SPEC><VAL>${name}<TY>${type}<COMMENT><PP>${text}\n`;

export const structure = (name: string, introduction: string, members: string) =>
  page(
    `The ${name} structure`,
    `<INTERFACE><HEAD>The ${name} structure</HEAD>\n<PP>${introduction}
<STRUCTURE STRID="${name}"><SIGBODY>\n${members}</SIGBODY></STRUCTURE></INTERFACE>`,
  );

export const section = (title: string, body: string) =>
  page(title, `<SECTION><HEAD>${title}</HEAD>\n${body}\n</SECTION>`);

export const STACK = 'ML-Doc/data/linear/stack.mldoc';

/** Three pages, one of them two folders down. */
export function smallManual(more: Record<string, string> = {}) {
  const constants = Array.from({ length: 60 }, (_, at) => value(`limit${at}`, 'int', 'A bound.'));
  return new Workspace({
    'ML-Doc/guide.mldoc': section(
      'Field guide',
      `<PP>Begin with <VALREF STRID="Stack"/push/.
<INCLFILE FILE="data/linear/stack.mldoc">\n<INCLFILE FILE="bits.mldoc">`,
    ),
    [STACK]: structure(
      'Stack',
      'Last in, first out.',
      `<SPEC><TYPE><TYPARAM>'a<ID>stack\n` +
        value('push', "'a stack * 'a -> 'a stack", 'Puts an element on top. It never fails.') +
        value('pushAll', "'a stack * 'a list -> 'a stack", 'Puts several on top.') +
        value('toList', "'a stack -> 'a list", 'Lists the elements.'),
    ),
    'ML-Doc/bits.mldoc': structure(
      'Bits',
      'Words as bits.',
      value('&LT;&LT;', 'word * int -> word', 'Shifts left.') +
        value('-', 'word * word -> word', 'Subtracts.') +
        value('help', 'string', 'Explains.') +
        constants.join(''),
    ),
    ...more,
  });
}

export const TEMPLATE = `<!DOCTYPE html>
<html lang="en"><head><title>&title;</title></head>
<body><header>Our own frame &search;</header><main>&body;</main></body></html>
`;
