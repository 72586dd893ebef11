import type { Report } from '../diagnostics/diagnostic';
import { noteLook } from '../files/looks';
import { badSourceDate } from './messages';

export interface Today {
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
}

/** The date in UTC, so that no time zone changes the output. SOURCE_DATE_EPOCH fixes it. */
export function today(report: Report): Today {
  noteLook('date', '');
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim() ?? '';
  const fixed = /^\d{1,11}$/.test(epoch);
  if (!fixed && epoch !== '') report(badSourceDate(epoch));
  const date = fixed ? new Date(Number(epoch) * 1000) : new Date();
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
