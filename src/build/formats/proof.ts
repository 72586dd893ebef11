import type { Format } from '../format';
import { pageWriter } from '../print/pages';

export const format: Format = [pageWriter('proof')];
