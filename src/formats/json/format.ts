/** What marks a `manual.json`. Its whole shape is in docs/manual.schema.json. */

export const FORMAT = 'mldoc-manual';

/** Goes up only if a field is removed or changes its meaning. Every version stays readable. */
export const VERSION = 1;

export const MANUAL_FILE = 'manual.json';
