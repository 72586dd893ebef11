import type { CalendarDate } from '../../model/document';
import type { DatePart } from './template/template';

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** What the date does not give is empty, or left out of the whole. */
export function datePart(date: CalendarDate | undefined, part: DatePart): string {
  if (!date) return '';
  const month = MONTHS[(date.month ?? 0) - 1] ?? '';
  switch (part) {
    case 'date':
      if (!month) return `${date.year}`;
      return date.day ? `${month} ${date.day}, ${date.year}` : `${month} ${date.year}`;
    case 'year':
      return `${date.year}`;
    case 'month':
      return month;
    case 'monthnum':
      return `${date.month ?? ''}`;
    case 'day':
      return `${date.day ?? ''}`;
  }
}
