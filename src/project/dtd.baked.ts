/** The DTD of `dtd/`. The bundles hold it ready compiled. */
import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../diagnostics/source';
import { compileDtd } from '../syntax/sgml/compile';
import type { Dtd } from '../syntax/sgml/dtd';

function read(name: string): Source {
  const text = fs.readFileSync(path.join(__dirname, '../../dtd', name), 'utf8');
  return { name, text: text.replace(/\r\n/g, '\n') };
}

export const BUNDLED_DTD: Dtd = compileDtd('ML-DOC', read('ml-doc.dtd'), { read }, (problem) => {
  throw new Error(`the bundled DTD is at fault: ${problem.message}`);
});
