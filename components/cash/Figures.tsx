import { clsx } from 'clsx';
import type { ReactNode } from 'react';

export interface FigureRow {
  label: ReactNode;
  /** In small print under the label. */
  detail?: ReactNode;
  cells: ReactNode[];
  /** A sum of rows above it. */
  isTotal?: boolean;
}

interface Props {
  /** Of the labels, and then of each cell. */
  headings?: string[];
  /** Those that are false are left out. */
  rows: (FigureRow | false)[];
}

const CELL = 'py-1.5 pl-4 text-right whitespace-nowrap tabular-nums print:py-0.5';

/** A table of labels with figures to their right. */
export function Figures({ headings, rows }: Props): ReactNode {
  return (
    <table className="w-full">
      {headings && (
        <thead>
          <tr className="text-xs text-soft *:font-medium">
            {headings.map((heading, index) => (
              <th key={index} scope="col" className={index === 0 ? 'text-left' : CELL}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows
          .filter((row) => row !== false)
          .map(({ label, detail, cells, isTotal }, index) => (
            <tr
              key={index}
              className={clsx(
                'break-inside-avoid border-t align-baseline',
                !headings && 'first:border-t-0',
                isTotal ? 'font-semibold' : 'font-normal',
              )}
            >
              <th
                scope="row"
                className="w-full py-1.5 text-left [font-weight:inherit] print:py-0.5"
              >
                <bdi>{label}</bdi>
                {detail && <span className="block text-xs font-normal text-soft">{detail}</span>}
              </th>
              {cells.map((cell, column) => (
                <td key={column} className={CELL}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
