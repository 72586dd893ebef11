/** What the label of a release says: its folder, and its place among the others. */
import { LATEST_FOLDER, RELEASES_FILE, RELEASES_PAGE, HOME_FILE } from '../../formats/html/files';
import type { Release, Releases } from '../../formats/html/releases';

/** Whether the site keeps this name for a file of its own. */
export function isReservedLabel(label: string): boolean {
  return [LATEST_FOLDER, HOME_FILE, RELEASES_PAGE, RELEASES_FILE].includes(label.toLowerCase());
}

/** One plain name, which no other label has. Whatever could be more than that is spelt in hexadecimal. */
export function folderOf(label: string): string {
  return label.replace(/^[.-]|\.$|[^\w.+-]/gu, (sign) =>
    Buffer.from(sign).toString('hex').replace(/../g, '~$&'),
  );
}

/** `v1.2.0-rc1` has the numbers `1.2.0`, and is a trial. So is a label with no number, such as `main`. */
function read(label: string): { numbers: string; isTrial: boolean } {
  const [, numbers = '', rest = ''] = /(\d+(?:[.-]\d+)*)(.*)/s.exec(label) ?? [];
  return { numbers, isTrial: numbers === '' || /^[-.~_ ]?[a-z]/i.test(rest) };
}

const byNumber = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

function compare({ label: a }: Release, { label: b }: Release): number {
  const [one, other] = [read(a), read(b)];
  return (
    byNumber(one.numbers, other.numbers) ||
    Number(other.isTrial) - Number(one.isTrial) ||
    byNumber(a, b)
  );
}

/** The latest has the highest number, whenever it was built. A trial is that only among trials. */
export function ranked(releases: readonly Release[]): Releases | undefined {
  const all = releases.toSorted(compare).reverse();
  const latest = all.find(({ label }) => !read(label).isTrial) ?? all[0];
  return latest && { all, latest };
}
