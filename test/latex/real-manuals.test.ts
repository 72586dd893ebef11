import { describeWith, SHARED } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';
import { faultsIn, pagesOf, SLOW, strayWords, TEX, textOf } from './support';

/** Typesets both editions, with no undefined reference and no line far into the margin. */
function typesetBoth(project) {
  const { status, stderr } = project.mldoc('build', '--format', 'pdf,proof');
  expect(stderr).not.toMatch(/error:|\[tex-|\[unprintable/);
  expect(status).toBe(0);
  expect(project.run('run-latex', ['Proof/manual'])).toMatchObject({ status: 0, stderr: '' });
  expect(faultsIn(project.read('Hardcopy/manual.log'))).toEqual([]);
  expect(faultsIn(project.read('Proof/manual.log'))).toEqual([]);
  return {
    book: textOf(project, 'Hardcopy/manual.pdf'),
    proof: textOf(project, 'Proof/manual.pdf'),
  };
}

describeWith(TEX, 'the example', () => {
  test(
    'is typeset, with its questions in the proof alone',
    () => {
      const { book, proof } = typesetBoth(Workspace.example());
      expect(book).toMatch(
        /Figure 1.*Bibliography.*General Index.*Identifier Index.*Raised Exception Index/,
      );
      expect(proof).toContain('Question');
      expect(book).not.toContain('Question');
    },
    SLOW,
  );
});

describeWith(['shared', ...TEX], 'the real manuals', () => {
  test(
    'the SML/NJ Library is typeset, with its identifiers indexed',
    () => {
      const { book } = typesetBoth(Workspace.sharedManual('smlnj-lib'));
      expect(book).toMatch(/^SML\/NJ Library Manual/);
      const index = book.slice(book.indexOf('A name is specified on the pages'));
      expect(index).toMatch(/^A name.* unionWithi\b/);
    },
    SLOW,
  );

  test(
    'Concurrent ML is typeset',
    () => {
      const { book, proof } = typesetBoth(Workspace.validCml());
      for (const text of [book, proof])
        expect(text).toContain("val sendEvt : 'a chan * 'a -> unit event");
    },
    SLOW,
  );
});

describeWith(['shared', 'make'], "the original's Makefile", () => {
  test(
    'writes the same LaTeX as `mldoc build`',
    () => {
      const [made, built] = [
        Workspace.sharedManual('smlnj-lib'),
        Workspace.sharedManual('smlnj-lib'),
      ];
      built.mldoc('build', '--format', 'latex,proof', '--files', 'input');
      // With the info files up to date, it starts few processes.
      made.shell('extract-info -files input');
      const targets = [
        'Hardcopy/Util/ord-map.tex',
        'Hardcopy/intro-part.tex',
        'Proof/Util/fifo.tex',
      ];
      const makefile = `${SHARED}/expected/smlnj-lib/Makefile`;
      expect(made.run('make', ['-j2', '-f', makefile, `MLDOC_BIN=${BIN}`, ...targets]).status).toBe(
        0,
      );
      for (const file of targets) expect(made.read(file)).toBe(built.read(file));
    },
    SLOW,
  );
});

describeWith(['shared', 'pdffonts', 'pdftoppm', ...TEX], 'for a printer', () => {
  const MANUALS = {
    example: () => Workspace.example(),
    'SML/NJ Library': () => Workspace.sharedManual('smlnj-lib'),
    'Concurrent ML': () => Workspace.validCml(),
  };
  const PAPERS = [
    { paper: 'letter', size: [612, 792], outer: 93 },
    { paper: 'A5', size: [420, 595], outer: 44 },
    { paper: '6 × 9 in', size: [432, 648], outer: 45 },
  ];

  /** The numbers of the pages that have a pixel which is not grey. */
  function colouredPages(project) {
    project.shell('mkdir pixels && pdftoppm -r 24 Hardcopy/manual.pdf pixels/p');
    return Object.values(project.snapshot('pixels')).flatMap((image: string, at) => {
      const pixels = image.replace(/^P6\n.*\n255\n/, '');
      return pixels.replace(/([^])\1\1/gy, '') === '' ? [] : at;
    });
  }

  test.each(Object.keys(MANUALS).flatMap((name) => PAPERS.map((paper) => ({ name, ...paper }))))(
    '$name at $paper stays within its margins, in black and with its fonts',
    ({ name, paper, size, outer }) => {
      const project = MANUALS[name]();
      const settings = `LaTeX-Gen { Paper "${paper}" BindingMargin "0.25in" Ink Black }`;
      project.write('Config.cfg', `${project.read('Config.cfg')}\n${settings}`);
      const { status, stderr } = project.mldoc('build', '--format', 'pdf');
      expect([status, stderr.match(/.*\[text-.*/g)]).toEqual([0, null]);
      expect(strayWords(project, { inner: outer + 18, outer })).toEqual({ size, strays: [] });

      const fonts = project.run('pdffonts', ['Hardcopy/manual.pdf']).stdout.trim().split('\n');
      expect(fonts.length).toBeGreaterThan(4);
      expect(fonts.slice(2).filter((font) => !/ yes +\w+ +\w+ +\d+ +\d+$/.test(font))).toEqual([]);

      const pages = pagesOf(project);
      const coloured = colouredPages(project).map((at) => pages[at]);
      expect(coloured).toEqual(name === 'example' ? [expect.stringContaining('Figure 1 The')] : []);
    },
    SLOW,
  );
});
