import fs from 'node:fs';
import { section, smallManual, STACK } from '../search/manual';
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

  test('a tab follows a rename, and tells of a deletion and of the end of the server', async () => {
    const manual = smallManual({ 'ML-Doc/old.mldoc': section('Wanderer', '<PP>Here.') });
    const server = await serve(manual);
    const { page } = await open(`${server.url}old.html#section:0`);
    fs.renameSync(manual.path('ML-Doc/old.mldoc'), manual.path('ML-Doc/data/new #1.mldoc'));
    await page.waitForURL(`${server.url}data/new%20%231.html#section:0`);
    expect(await page.textContent('h1')).toBe('Wanderer');

    manual.remove('ML-Doc/data/new #1.mldoc');
    await page.getByText('No such page').waitFor();
    manual.write('ML-Doc/late.mldoc', section('Wanderer', '<PP>Here again.'));
    await page.getByText('Here again.').waitFor();

    expect(await page.getByRole('alert').count()).toBe(0);
    await server.interrupt();
    expect(await page.getByRole('alert').textContent()).toMatch(/^mldoc serve has stopped/);
    await serve(manual, '--port', new URL(server.url).port);
    await page.getByRole('alert').waitFor({ state: 'detached' });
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
