import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseProgram } from '../../src/syntax/sml/parse-program';
import { ROOT } from '../support/requirements';

const FOLDER = path.join(ROOT, 'src/statics/basis/pages');
const TOP_LEVEL = 'top-level-chapter.sml';

export const topLevel = readFileSync(path.join(FOLDER, TOP_LEVEL), 'utf8');

/** Each signature, structure and functor of the Basis, with its page and that page's text. */
export const modules = readdirSync(FOLDER)
  .filter((name) => name !== TOP_LEVEL)
  .flatMap((name) => {
    const text = readFileSync(path.join(FOLDER, name), 'utf8');
    const { declarations } = parseProgram({ name, text }, ({ message }) => {
      throw new Error(`${name}: ${message}`);
    });
    return declarations.map((dec) => ({ ...dec, page: path.basename(name, '.sml'), text }));
  });
