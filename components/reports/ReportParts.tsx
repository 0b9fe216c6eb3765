import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Period } from '@/lib/api/reports';
import { usePagePath } from '../shell/screens';

export type Filters = Record<string, string | number>;

/** The address of the orders behind a figure. */
export function useDrill({ from, to }: Pick<Period, 'from' | 'to'>): (filters?: Filters) => string {
  const path = usePagePath('history');
  return (filters) => `${path}?${new URLSearchParams({ from, to, ...filters })}`;
}

export function useFigures(): {
  percent: (share: number | null) => string;
  minutes: (seconds: number | null) => string;
  day: (day: string) => string;
} {
  const t = useTranslations('common');
  const locale = useLocale();
  return {
    percent: (share) => share?.toLocaleString(locale, { style: 'percent' }) ?? '–',
    minutes: (seconds) =>
      seconds === null
        ? '–'
        : t('minutes', {
            count: (seconds / 60).toLocaleString(locale, { maximumFractionDigits: 1 }),
          }),
    day: (day) =>
      new Date(day).toLocaleDateString(locale, {
        weekday: 'short',
        day: 'numeric',
        month: 'short',
        timeZone: 'UTC',
      }),
  };
}

export function Card({
  title,
  className = '',
  children,
}: {
  title: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={title}
      className={`relative grid min-w-0 grid-cols-1 content-start gap-3 panel p-4 ${className}`}
    >
      <h2 className="text-base font-semibold">{title}</h2>
      {children}
    </section>
  );
}

interface BarRow {
  name: string;
  href?: string;
  /** The bar's length, and that of a paler one behind it. */
  value: number;
  reach?: number;
  cells: string[];
}

/** A bar chart that is its own table, so a screen reader gets the same figures. */
export function BarTable({ headings, rows }: { headings: string[]; rows: BarRow[] }): ReactNode {
  const t = useTranslations('reports');
  const most = Math.max(1, ...rows.map(({ value, reach = value }) => reach));
  if (rows.length === 0) return <p className="text-soft">{t('nothing')}</p>;
  return (
    <table className="w-full">
      <thead>
        <tr className="text-xs text-soft *:pl-3 *:text-right *:font-medium *:[overflow-wrap:normal] *:first:pl-0 *:first:text-left">
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, href, value, reach = value, cells }, index) => (
          <tr key={index} className="relative h-11 has-[a:hover]:bg-lane">
            <th scope="row" className="w-full text-left font-medium">
              {href ? (
                <Link href={href} prefetch={false} className="after:absolute after:inset-0">
                  {name}
                </Link>
              ) : (
                name
              )}
              <div
                className="mt-0.5 h-2 rounded-full bg-accent/25"
                style={{ width: `${(reach / most) * 100}%` }}
              >
                <div
                  className="h-full rounded-full bg-accent"
                  style={{ width: `${(value / (reach || 1)) * 100}%` }}
                />
              </div>
            </th>
            {cells.map((cell, column) => (
              <td key={column} className="pl-3 text-right whitespace-nowrap tabular-nums">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
