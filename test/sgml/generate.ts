/** Random valid documents, drawn from the DTD, each in a full and in a shortened spelling. */
import fc from 'fast-check';
import { BUNDLED_DTD } from '../../src/project/dtd.baked';
import { Declarations, type ElementType, PCDATA, type State } from '../../src/syntax/sgml/dtd';

export function fuzz(runs: number) {
  return {
    numRuns: Math.ceil(runs * Number(process.env.FUZZ_SCALE ?? 1)),
    seed: Number(process.env.FUZZ_SEED ?? 1986),
  };
}

export const ENTITIES = `<!ENTITY NAME SDATA "a name">
<!ENTITY plain "plain text">
<!ENTITY literal CDATA "<not> &markup;">`;

const TEXTS = [
  ...[
    'word',
    'two words',
    ' ',
    '\n',
    '\n\n',
    '\n  ',
    "'a -> 'b",
    'a < b',
    'x & y',
    'a/b',
    'é λ 語',
  ],
  ...['&LT;', '&NAME;', '&plain;', '&literal;', '&AMP ', '&GT\n', '&#955;', '&#x3BB;', '\\', '\t'],
  ...[
    '<!-- note -->',
    '\n<!-- line -->\n',
    '<!>',
    '<?pi>',
    '<![ IGNORE [ <EM> ]]>',
    '<![CDATA[<b>]]>',
  ],
];
const VALUES = ['v', 'List.map', 'a b', 'x/y', 'AT&AMP;T', '&plain;', 'two\nlines', '<', ''];

const dtd = Declarations.of(BUNDLED_DTD);
const typeOf = (name: string) => dtd.element(name) as ElementType;

/** For each element, the height of its smallest tree; for each state, the cost of finishing. */
const heights = new Map<string, number>([[PCDATA, 0]]);
const costs = new Map<State, number>();
const stepCost = (type: ElementType, [name, next]: [string, number]) =>
  1 + (heights.get(name) ?? Infinity) + (costs.get(type.states[next]) ?? Infinity);
for (let round = 0; round < 20; round++) {
  for (const type of dtd.allElements()) {
    for (const state of type.states) {
      const steps = Object.entries(state.next).map((step) => stepCost(type, step));
      costs.set(state, state.final ? 0 : Math.min(...steps));
    }
    heights.set(type.name, costs.get(type.states[0]) as number);
  }
}

interface Generated {
  type: ElementType;
  attributes: { name: string; value: string; listed: boolean }[];
  children: (Generated | string)[];
  /** The state of its parent before it, and its own at its end. */
  before?: State;
  last: State;
}

/** What the rest of the text starts with: a start tag, text, or an end tag. */
type Next = { starts: string } | { ends: string };

class Generator {
  private budget = 120;
  private ids = 0;

  constructor(private readonly numbers: Iterator<number>) {}

  private pick<T>(items: readonly T[]): T {
    return items[this.numbers.next().value % items.length];
  }

  private chance(percent: number) {
    return this.numbers.next().value % 100 < percent;
  }

  element(name: string, depth: number, before?: State): Generated {
    const type = typeOf(name);
    const children: Generated['children'] = [];
    let state = type.states[0];
    for (;;) {
      const hurry = this.budget-- < 0 || depth > 12;
      if (state.final && (hurry || this.chance(depth < 2 ? 5 : 25))) break;
      const steps = Object.entries(state.next);
      if (steps.length === 0) break;
      const cheapest = steps.toSorted((a, b) => stepCost(type, a) - stepCost(type, b))[0];
      const text = steps.find(([child]) => child === PCDATA);
      const [child, next] = hurry ? cheapest : text && this.chance(55) ? text : this.pick(steps);
      children.push(child === PCDATA ? this.pick(TEXTS) : this.element(child, depth + 1, state));
      state = type.states[next];
    }
    return { type, attributes: this.attributes(name), children, before, last: state };
  }

  private attributes(element: string) {
    return dtd
      .attributesOf(element)
      .filter(({ presence }) => presence === 'required' || this.chance(30))
      .map(({ name, type }) => {
        if (typeof type !== 'string') return { name, value: this.pick(type), listed: true };
        const fixed = { NUMBER: '12', ENTITY: 'NAME', NAMES: 'unix mac', ID: `id${this.ids++}` };
        return { name, value: fixed[type] ?? this.pick(VALUES), listed: false };
      });
  }

  full(node: Generated | string): string {
    if (typeof node === 'string') return node;
    const { name, content } = node.type;
    const tag = [name, ...node.attributes.map(({ name, value }) => `${name}="${value}"`)].join(' ');
    const inner = node.children.map((child) => this.full(child)).join('');
    return content === 'EMPTY' ? `<${tag}>` : `<${tag}>${inner}</${name}>`;
  }

  /** Works from the right, since whether a tag can be omitted depends on what follows it. */
  short(node: Generated, next: Next): { text: string; first: Next; leftOpen: boolean } {
    const { type, children, last, before } = node;
    const anyCase = () => (this.chance(30) ? type.name.toLowerCase() : type.name);
    const absorbs =
      'starts' in next
        ? next.starts === 'anything' || next.starts in last.next
        : next.ends === type.name;
    const omitsEnd = type.omitEnd && !absorbs && this.chance(70);

    let text = '';
    let first: Next = omitsEnd ? next : { ends: type.name };
    let lastLeftOpen: boolean | undefined;
    for (const child of children.toReversed()) {
      if (typeof child === 'string') {
        // Comments and white space may fall on either side of an omitted tag.
        first = { starts: /^[^\s<]/.test(child) ? PCDATA : 'anything' };
        text = child + text;
        lastLeftOpen ??= false;
        continue;
      }
      const spelt = this.short(child, first);
      const gap = type.content === 'elements' && !spelt.leftOpen && this.chance(50) ? '\n  ' : '';
      [text, first] = [spelt.text + gap + text, spelt.first];
      lastLeftOpen ??= spelt.leftOpen;
    }

    const end = omitsEnd ? '' : !lastLeftOpen && this.chance(30) ? '</>' : `</${anyCase()}>`;
    const isRequired =
      type.omitStart && node.attributes.length === 0 && (!before || before.required === type.name);
    const begins = children.length > 0 && 'starts' in first ? first.starts : 'anything';
    if (
      isRequired &&
      begins !== 'anything' &&
      before?.next[begins] === undefined &&
      this.chance(70)
    ) {
      return { text: text + end, first, leftOpen: omitsEnd };
    }
    const attributes = node.attributes.map(({ name, value, listed }) => {
      if (listed && this.chance(60)) return value.toLowerCase();
      return /^[\w.]+$/.test(value) && this.chance(50)
        ? `${name}=${value}`
        : `${name} = '${value}'`;
    });
    const tag = `<${[anyCase(), ...attributes].join(' ')}`;
    const starts = { starts: type.name };
    if (type.content === 'EMPTY') return { text: `${tag}>`, first: starts, leftOpen: false };
    if (
      !omitsEnd &&
      !this.full(node)
        .replace(/<\/|"[^"]*"/g, '')
        .includes('/') &&
      this.chance(50)
    ) {
      return { text: `${tag}/${text}/`, first: starts, leftOpen: false };
    }
    const closer = text.startsWith('<') && this.chance(10) ? '' : '>';
    return { text: `${tag}${closer}${text}${end}`, first: starts, leftOpen: omitsEnd };
  }
}

export const documents = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(9999)))).map((numbers) => {
  const generator = new Generator(numbers);
  const root = generator.element('ML-DOC', 0);
  const doctype = '<!DOCTYPE ML-DOC SYSTEM>\n';
  return {
    full: doctype + generator.full(root),
    short: doctype + generator.short(root, { ends: '' }).text,
  };
});
