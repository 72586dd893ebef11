import { extractUnit } from '../../manual/extract';
import { Manual } from '../../manual/manual';
import type { Document } from '../../model/document';
import { PageContext } from '../../page/context';
import { passagesOf } from '../../page/entries';
import { passageLines } from '../../page/plain-text';
import { Prose } from '../../page/prose';
import type { Describe } from './file';

/** Comments have no links, so this needs no other source, and a loose reference is no problem. */
export function describerOf(document: Document): Describe {
  const options = { width: 0, questions: false, indexes: false };
  const page = new PageContext(document, new Manual([extractUnit(document)]), options, () => {});
  const prose = new Prose(page);
  return (description, width) => passageLines(passagesOf(prose, description), width);
}
