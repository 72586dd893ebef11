/** `mldoc check --lint`: a manual held against itself. */
import type { Report } from '../../diagnostics/diagnostic';
import { LinkedModule } from '../../manual/linked-module';
import { allParts } from '../../model/document';
import type { Block } from '../../model/text';
import { numberedOutOfContents, openQuestion } from '../messages';
import type { Subject } from '../subject';
import { allBlocks, bodyOf, membersOf } from '../walk';
import { lintIndex } from './index-marks';
import { lintPrototypes } from './prototypes';
import { lintTypes } from './types';

function lintQuestions(blocks: readonly Block[], report: Report): void {
  for (const block of blocks)
    if (block.kind === 'note' && block.note === 'question' && block.span)
      report(openQuestion(block.span));
}

export function lint(given: Subject, report: Report): void {
  const subject = { ...given, manual: given.manual.withTypes };
  const { manual } = subject;
  for (const document of subject.documents) {
    const program = subject.programOf(document);
    for (const part of allParts(document.parts)) {
      if (part.kind === 'section') {
        if (part.numbered && !part.inContents && !program)
          report(numberedOutOfContents(part.title.span));
        lintQuestions(allBlocks(part.body), report);
      }
      if (part.kind !== 'interface') continue;
      const { module } = part;
      const linked = new LinkedModule(manual, part, document.path);
      lintQuestions(allBlocks([...part.introduction, ...part.discussion]), report);
      lintTypes(module, linked, subject, program, report);
      for (const described of membersOf(module, false)) {
        lintPrototypes(described, linked, manual.library.meaning.scope, report);
        lintQuestions(bodyOf(described.description), report);
      }
      for (const { description } of module.kind === 'signature' ? module.instances : [])
        lintQuestions(bodyOf(description), report);
    }
  }
  lintIndex(subject, report);
}
