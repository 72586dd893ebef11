/** Whether reading and elaborating SML grows in line with the text. */
import fs from 'node:fs';
import path from 'node:path';
import { type Case, type Row, tenfold } from '../case';
import { projectOf } from '../folders';
import type { Command } from '../measure';

type Files = [name: string, text: string][];

function lines(count: number, line: (number: number) => string): string {
  return Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');
}

function oneFile(text: string): Files {
  return [
    ['lib.sml', text],
    ['lib.mlb', 'lib.sml'],
  ];
}

const SHAPES: Readonly<Record<string, (count: number) => Files>> = {
  modules: (count) =>
    oneFile(
      `structure M0 = struct datatype t = T fun f T = 0 end\n${lines(
        count,
        (n) =>
          `structure M${n} = struct datatype t = T of M${n - 1}.t fun f (T x) = M${n - 1}.f x + 1 end`,
      )}`,
    ),
  'functor applications': (count) =>
    oneFile(`signature S = sig type t val x : t end
      functor F (X : S) :> S where type t = X.t list = struct type t = X.t list val x = [X.x] end
      structure A0 = struct type t = int val x = 0 end
      ${lines(count, (n) => `structure A${n} = F (A${n - 1})`)}`),
  members: (count) =>
    oneFile(
      `structure A = struct fun f0 x = [x]\n${lines(count, (n) => `fun f${n} x = rev (f${n - 1} x)`)} end`,
    ),
  includes: (count) =>
    oneFile(
      `signature S0 = sig type t end\n${lines(count, (n) => `signature S${n} = sig include S${n - 1} type t${n} val x${n} : t end`)}
      structure A :> S${count} = struct end`,
    ),
  '`.mlb` diamonds': (count) => [
    ['lib.mlb', `d${count}.mlb`],
    ['d0.mlb', ''],
    ...Array.from({ length: count }, (_, at): Files => [
      [`d${at + 1}.mlb`, `l${at}.mlb r${at}.mlb`],
      [`l${at}.mlb`, `d${at}.mlb m${at}.sml`],
      [`r${at}.mlb`, `d${at}.mlb`],
      [`m${at}.sml`, `structure M${at} = struct val x = ${at} end`],
    ]).flat(),
  ],
};

function importing(files: Files): Command {
  const folder = projectOf(files);
  const before = (): void => fs.rmSync(path.join(folder, 'doc'), { recursive: true, force: true });
  return { words: ['mldoc', 'import', 'lib.mlb', '--into', 'doc'], folder, before };
}

export const statics: Case = {
  summary: '`mldoc import` on 500 and 5,000 modules, functor applications, members and so on',
  run: (stopwatch) =>
    Object.entries(SHAPES).map(([name, shape]): Row => {
      const [small, large] = stopwatch.time([importing(shape(500)), importing(shape(5000))], 3);
      return {
        label: `\`mldoc import\`, 5,000 ${name} against 500`,
        timing: large,
        goal: tenfold(large.ms, small.ms),
      };
    }),
};
