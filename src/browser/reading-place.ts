/** Marks, among a page's members and sections in the sidebar, the one being read. */

/** A member with no description is a line of the interface. */
const PLACE = '.ml-line, .ml-entry, section';

interface ReadingPlace {
  readonly link: HTMLAnchorElement;
  readonly place: Element;
}

const topOf = ({ place }: ReadingPlace): number => place.getBoundingClientRect().top;

/** The place that the address names, while it is as near the top as a jump brings it. */
function askedFor(places: readonly ReadingPlace[], line: number): ReadingPlace | undefined {
  const target = document.querySelector(':target')?.closest(PLACE);
  const sharing = places.filter(({ place }) => place === target);
  // Members that share a description share a place.
  const asked = sharing.find(({ link }) => link.hash === location.hash) ?? sharing[0];
  if (!asked) return undefined;
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  const top = topOf(asked);
  return top <= (isAtEnd ? innerHeight : line) && asked.place.getBoundingClientRect().bottom > 0
    ? asked
    : undefined;
}

/** The last place that begins above `line`. */
function reached(places: readonly ReadingPlace[], line: number): ReadingPlace | undefined {
  let found: ReadingPlace | undefined;
  let lowest = -Infinity;
  for (const each of places) {
    const top = topOf(each);
    const listing = each.place.closest('pre');
    if (top > line || top <= lowest) continue;
    if (listing && listing.getBoundingClientRect().bottom < line) continue;
    [found, lowest] = [each, top];
  }
  return found;
}

/** `onMark` hears of each link as it is marked. */
export function followReading(members: Element, onMark: (link: Element) => void): void {
  const places = Array.from(members.querySelectorAll('a')).flatMap((link) => {
    const place = document.getElementById(decodeURIComponent(link.hash.slice(1)))?.closest(PLACE);
    return place ? [{ link, place }] : [];
  });
  let current: Element | undefined;
  let waiting = false;
  const update = (): void => {
    waiting = false;
    const padding = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const [asked, passed] = [askedFor(places, padding + 24), reached(places, padding + 24)];
    const isOvertaken = asked && passed && topOf(asked) < Math.min(padding - 4, topOf(passed));
    const link = (asked && !isOvertaken ? asked : passed)?.link;
    if (link === current) return;
    current?.removeAttribute('aria-current');
    current = link;
    link?.setAttribute('aria-current', 'location');
    if (link) onMark(link);
  };
  const soon = (): void => {
    if (!waiting) requestAnimationFrame(update);
    waiting = true;
  };
  addEventListener('scroll', soon, { passive: true });
  addEventListener('hashchange', soon);
  addEventListener('load', soon);
  soon();
}
