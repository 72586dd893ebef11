import type { Format } from '../format';
import { contentsWriter } from '../html/contents';
import { indexWriter } from '../html/indexes';

export const format: Format = [indexWriter('all'), contentsWriter];
