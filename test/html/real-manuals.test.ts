import path from 'node:path';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { invalidMarkup } from './support';

function checkSite(site: Workspace, manual?: string) {
  const against = manual ? ['--against', path.join(SHARED, 'expected', manual, 'HTML')] : [];
  return site.run('python3', [path.join(SHARED, 'tools/check-site'), 'HTML', '--basis', ...against])
    .stdout;
}

const NO_FAULTS = /^\d+ pages, \d+ links: no faults\n$/;

/** What both manuals' templates have of their own. */
const OBSOLETE = /<center>|"align" is deprecated on <h1>|"name" is deprecated on <a>/;

// test/makefile/real-manuals.test.ts compares this manual with the original's pages.
describeWith(['shared', 'python3'], 'the SML/NJ Library manual', () => {
  test("is valid but for its templates' obsolete markup", () => {
    const site = Workspace.sharedManual('smlnj-lib');
    expect(site.mldoc('build').status).toBe(0);
    const pages = [
      'Util/ord-map',
      'Util/list-format',
      'RegExp/syntax',
      'intro-part',
      'toc',
      'index-all',
    ];
    const faults = invalidMarkup(
      site,
      pages.map((name) => `${name}.html`),
    );
    expect(faults.filter((fault) => !OBSOLETE.test(fault))).toEqual([]);
  });

  test('has no fault in the default theme', () => {
    const site = Workspace.sharedManual('smlnj-lib');
    expect(site.mldoc('build', '--theme', 'default').status).toBe(0);
    expect(checkSite(site)).toMatch(NO_FAULTS);
  });
});

describeWith(['shared', 'python3'], 'the Concurrent ML manual', () => {
  test("has no fault, and is valid but for its templates' obsolete markup", () => {
    const site = Workspace.validCml();
    expect(site.mldoc('build').status).toBe(0);
    expect(checkSite(site, 'cml')).toMatch(NO_FAULTS);
    expect(invalidMarkup(site).filter((fault) => !OBSOLETE.test(fault))).toEqual([]);
  });
});
