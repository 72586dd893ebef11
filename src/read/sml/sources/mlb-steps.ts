/** Follows the paths of an ML Basis file. */
import path from 'node:path';
import { unknownPathVariable } from '../../../syntax/groups/messages';
import type { BasDec } from '../../../syntax/groups/parse-mlb';
import type { Step } from '../../../syntax/groups/plan';
import type { Word } from '../../../syntax/groups/words';
import { isBuildFile, isCmFile, isSmlFile } from './file-names';
import { endlessPath, unreadMember } from './messages';
import type { Loading, Loader, BuildFile } from './loader';

function* follow(word: Word, within: BuildFile, loader: Loader): Loading<Step[]> {
  const unknown: Step[] = [{ kind: 'unknown', span: word }];
  const expansion = loader.variables.expand(word.text, path.dirname(within.file), within.top);
  switch (expansion.kind) {
    case 'basis':
      return [{ kind: 'standard' }];
    // It is in scope already, and the whole Basis would hide more than the part does.
    case 'part-of-basis':
      return [];
    case 'compiler':
      return unknown;
    case 'unbound':
      loader.report(unknownPathVariable(word, expansion.variable));
      return unknown;
    case 'endless':
      loader.report(endlessPath(word, expansion.variable));
      return unknown;
    case 'paths':
  }
  const file = loader.locate(expansion.paths, word);
  if (file === undefined) return unknown;
  if (isBuildFile(file)) {
    const loaded = yield { ...within, file, namedAt: word, isCm: isCmFile(file) };
    return loaded ? [{ kind: 'group', group: loaded.group }] : unknown;
  }
  if (!isSmlFile(file, true)) {
    loader.report(unreadMember(word, word.text));
    return unknown;
  }
  const program = loader.program({ file, namedAt: word });
  return program ? [{ kind: 'file', program }] : unknown;
}

export function* mlbSteps(
  declarations: readonly BasDec[],
  within: BuildFile,
  loader: Loader,
): Loading<Step[]> {
  const steps: Step[] = [];
  for (const dec of declarations) {
    if (dec.kind === 'path') steps.push(...(yield* follow(dec.path, within, loader)));
    else if (dec.kind === 'local') {
      const hidden = yield* mlbSteps(dec.hidden, within, loader);
      steps.push({ kind: 'local', hidden, shown: yield* mlbSteps(dec.shown, within, loader) });
    } else if (dec.kind === 'basis') {
      const bindings = [];
      for (const { name, body } of dec.bindings) {
        bindings.push({ name, steps: yield* mlbSteps(body, within, loader) });
      }
      steps.push({ kind: 'basis', bindings });
    } else steps.push(dec);
  }
  return steps;
}
