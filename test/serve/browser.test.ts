import { smallManual, STACK } from '../search/manual';
import { accessibilityViolations, useBrowser } from '../support/browser';
import { describeWith } from '../support/requirements';
import { eventually, replaceIn, serve } from './support';

describeWith(['chromium'], 'mldoc serve in a browser', () => {
  const open = useBrowser();

  test('an edit, an error and its mend show at the same place', async () => {
    const manual = smallManual();
    const source = 'ML-Doc/bits.mldoc';
    const server = await serve(manual);
    const { page, problems } = await open(`${server.url}bits.html`);
    await page.evaluate('scrollTo({ top: 1500, behavior: "instant" })');
    const keepsItsPlace = () =>
      eventually(async () => expect(await page.evaluate('scrollY')).toBe(1500));

    replaceIn(manual, source, 'Shifts left', 'Moves left');
    await page.getByText('Moves left').waitFor();
    await keepsItsPlace();

    replaceIn(manual, source, 'Moves left', '<IMG SRC=x>');
    const overlay = page.getByRole('alertdialog');
    expect(await overlay.textContent()).toMatch(/ML-Doc\/bits.mldoc:6:\d+: error.*<IMG SRC=x>/s);
    expect(await page.getByText('Moves left').count()).toBe(1);
    expect(await accessibilityViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await overlay.waitFor({ state: 'hidden' });
    await page.reload();
    await overlay.waitFor();

    // Undoing the edit changes no file of the site, and still clears the error.
    replaceIn(manual, source, '<IMG SRC=x>', 'Moves left');
    await overlay.waitFor({ state: 'detached' });
    replaceIn(manual, source, 'Moves left', 'Slides left');
    await page.getByText('Slides left').waitFor();
    await keepsItsPlace();
    expect(problems).toEqual([]);
  });

  test('a page is not reloaded for a change to another, unless it is showing hits', async () => {
    const manual = smallManual();
    const server = await serve(manual);
    const { page, problems } = await open(`${server.url}bits.html`);
    await page.evaluate('globalThis.untouched = true');
    replaceIn(manual, STACK, 'Lists the', 'Enumerates the');
    await server.settles(/^Rebuilt 1 page/);
    await page.keyboard.type('/toList');
    await page.getByText('Enumerates the').waitFor();
    expect(await page.evaluate('globalThis.untouched')).toBe(true);

    replaceIn(manual, STACK, 'Enumerates the', 'Recites the');
    await page.getByText('Recites the').waitFor();
    expect(problems).toEqual([]);
  });
});
