import type { Format } from '../format';
import { contentsWriter } from '../html/contents';
import { indexWriter } from '../html/indexes';
import { pagesWriter } from '../html/pages';

export const format: Format = [pagesWriter, indexWriter('all'), contentsWriter];
