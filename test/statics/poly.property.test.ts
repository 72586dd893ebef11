/** Generated programs, with Poly/ML as the oracle. */
import { modulesOf } from '../../src/manual/definitions';
import { Meaning } from '../../src/manual/meaning';
import { expandHead, withinBudget } from '../../src/statics/abbreviations';
import { constructed } from '../../src/statics/types';
import { fuzz } from '../import/support';
import { describeWith } from '../support/requirements';
import { CoreProgram, PRELUDE } from './core-programs';
import { ModuleProgram } from './module-programs';
import { askPoly, causes, Dice, shown } from './support';

function seeds(runs: number) {
  const { numRuns, seed } = fuzz(runs);
  return Array.from({ length: numRuns }, (_, at) => new Dice(seed + 7919 * at));
}

/** With its variables named in order, and `word` for `Word.word`. */
function canonical(type: string) {
  const names = new Map();
  return type
    .replace(/\s|[A-Z]\w*\./g, '')
    .replace(
      /('+)(\w+)/g,
      (_, primes, name) => primes + (names.get(name) ?? names.set(name, names.size).get(name)),
    );
}

describeWith(['poly'], 'Poly/ML agrees', () => {
  test('on the types of core programs', () => {
    const programs = seeds(60).map((dice) => {
      const text = `structure A = struct ${new CoreProgram(dice).declarations(6)} end`;
      expect({ text, causes: causes(`${PRELUDE} ${text}`) }).toEqual({ text, causes: [] });
      return {
        text,
        values: shown(PRELUDE, text)
          .members('A')
          .map((spec) => /^val (\w+)(?: : (.*))?/.exec(spec).slice(1)),
      };
    });
    // Poly/ML prints our type too, so that only its meaning counts.
    const answers = askPoly([
      PRELUDE,
      ...programs.flatMap(({ text, values }) => [
        text,
        ...values.flatMap(([name, type]) => [
          `val theirs = A.${name} val ours : ${type} = A.${name}`,
          { typeOf: 'theirs' },
          { typeOf: 'ours' },
        ]),
      ]),
    ]).slice(1);
    for (const { text, values } of programs) {
      expect([text, answers.shift()]).toEqual([text, 'true']);
      for (const [name] of values) {
        const [fits, theirs, ours] = answers.splice(0, 3);
        expect([text, name, fits, canonical(ours)]).toEqual([
          text,
          name,
          'true',
          canonical(theirs),
        ]);
      }
    }
  });

  test('on which types of module programs are equal, as their manuals show them', () => {
    const questions = seeds(60).flatMap((dice) => {
      const program = new ModuleProgram(dice);
      const text = program.text(7);
      const { documents, modules } = shown(text);
      const { env } = new Meaning(documents.flatMap((each) => modulesOf(each)));
      const numbers = new Map();
      const spell = (whole, budget) => {
        budget.spend();
        const type = expandHead(whole, budget);
        const number =
          numbers.get(type.name) ?? numbers.set(type.name, numbers.size).get(type.name);
        return `(${type.arguments.map((each) => spell(each, budget))})${number}`;
      };
      const paths = program.structures.flatMap((name) => [`${name}.t`, `${name}.u`]);
      const meanings = paths.map((path) =>
        withinBudget((budget) => spell(constructed(env.typeName(path.split('.'))), budget), 500),
      );
      expect({ text, modules, meanings }).toEqual({
        text,
        modules,
        meanings: paths.map(() => expect.any(String)),
      });
      const pairs = paths.flatMap((one, at) =>
        paths.slice(0, at).map((other, before) => ({
          text,
          modules,
          question: `val _ = fn x : ${one} => x : ${other}`,
          ours: meanings[at] === meanings[before],
        })),
      );
      return [{ text, question: text, ours: true }, ...pairs];
    });
    const answers = askPoly(questions.map(({ question }) => question));
    expect(questions.filter(({ ours }, at) => String(ours) !== answers[at]).slice(0, 1)).toEqual(
      [],
    );
    expect(new Set(answers)).toEqual(new Set(['true', 'false']));
  });
});
