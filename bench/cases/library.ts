/** A commented library to a site, beside odoc on the same modules in OCaml. */
import fs from 'node:fs';
import path from 'node:path';
import { against, type Case } from '../case';
import { BIG_LIBRARY, bigLibrary } from '../folders';
import { type Command, fromClean, run } from '../measure';

const MODULES = 200;

/** A module is compiled after those that it names, and linked once all are compiled. */
const ODOC_RULES = `
MODULES := $(basename $(wildcard *.mli))
site: $(MODULES:=.done)
compiled: $(MODULES:=.odoc) ; @touch $@
%.odoc: %.cmti ; odoc compile --package lib -I . $<
%.odocl: %.odoc compiled ; odoc link -I . $<
%.done: %.odocl ; odoc html-generate -o html $<
.SECONDARY:
include order.mk
`;

/** The time of `ocamlc` is not counted. */
function odoc(): Command {
  const folder = bigLibrary(MODULES, 'ocaml');
  const script = `ocamlc -bin-annot -c $(ocamldep -sort *.mli) &&
    ocamldep *.mli | sed 's/[.]cmi/.odoc/g' >order.mk`;
  run({ words: ['sh', '-c', script], folder });
  fs.writeFileSync(path.join(folder, 'Makefile'), ODOC_RULES);
  return fromClean(folder, 'make', '-r', '-j2');
}

export const library: Case = {
  summary: `\`mldoc build\` on ${MODULES} SML modules, beside odoc on their twins in OCaml`,
  needs: [BIG_LIBRARY, 'python3', 'odoc', 'ocamlc', 'make'],
  run(stopwatch) {
    const build = fromClean(bigLibrary(MODULES, 'sml'), 'mldoc', 'build');
    const [peer, ours] = stopwatch.time([odoc(), build], 3);
    return [
      { label: `${MODULES} OCaml modules, by odoc`, timing: peer },
      against(`${MODULES} SML modules to a site`, ours, peer, 0.3, 'odoc'),
    ];
  },
};
