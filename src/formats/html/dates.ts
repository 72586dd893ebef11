import { dateText, MONTHS } from '../../base/english';
import type { CalendarDate } from '../../model/document';
import type { DatePart } from './template/template';

/** What the date does not give is empty, or left out of the whole. */
export function datePart(date: CalendarDate | undefined, part: DatePart): string {
  if (!date) return '';
  switch (part) {
    case 'date':
      return dateText(date);
    case 'year':
      return `${date.year}`;
    case 'month':
      return MONTHS[(date.month ?? 0) - 1] ?? '';
    case 'monthnum':
      return `${date.month ?? ''}`;
    case 'day':
      return `${date.day ?? ''}`;
  }
}
