import { basis } from '../statics/basis/basis';

/** The types that need no qualifier. They are spelt right even in a manual that never mentions them. */
export const BASIS_TYPES: readonly string[] = basis()
  .entries('type')
  .map(([name]) => name);
