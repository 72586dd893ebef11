import type { Report } from '../diagnostics/diagnostic';
import { noteLook } from '../files/looks';
import type { CalendarDate } from '../model/document';
import { badSourceDate } from './messages';

/** The date in UTC, so that no time zone changes the output. SOURCE_DATE_EPOCH fixes it. */
export function today(report: Report): Required<CalendarDate> {
  noteLook('date', '');
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim() ?? '';
  const fixed = /^\d{1,11}$/.test(epoch);
  if (!fixed && epoch !== '') report(badSourceDate(epoch));
  const date = fixed ? new Date(Number(epoch) * 1000) : new Date();
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
