import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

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
                <Link
                  href={href}
                  prefetch={false}
                  className="flex min-h-11 min-w-11 items-end pb-3.5 after:absolute after:inset-0"
                >
                  <bdi>{name}</bdi>
                </Link>
              ) : (
                <bdi className="flex min-h-11 items-end pb-3.5">{name}</bdi>
              )}
              <div
                className="-mt-3 mb-1 h-2 rounded-full bg-accent/25"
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
