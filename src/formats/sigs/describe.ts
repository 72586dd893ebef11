import type { Manual } from '../../manual/manual';
import type { Document } from '../../model/document';
import type { Bibliography } from '../../page/bibliography';
import { paragraph, separated, text } from '../../page/build';
import { PageContext } from '../../page/context';
import { passagesOf } from '../../page/entries';
import { passageLines } from '../../page/plain-text';
import { Prose } from '../../page/prose';
import { raisesLine } from '../../page/raises';
import type { Describe } from './file';

/** Comments have no links, so a loose reference is no problem. */
export function describerOf(
  document: Document,
  manual: Manual,
  bibliography: Bibliography | undefined,
): Describe {
  const options = { width: 0, questions: false, indexes: false, bibliography };
  const prose = new Prose(new PageContext(document, manual, options, () => {}));
  return (description, width, specification) => {
    const raised = specification ? raisesLine(specification, prose) : [];
    const body = [paragraph([text('Raises '), ...separated(raised, ', '), text('.')])];
    const raises = raised.length > 0 ? [{ prototypes: [], body }] : [];
    return passageLines([...passagesOf(prose, description), ...raises], width);
  };
}
