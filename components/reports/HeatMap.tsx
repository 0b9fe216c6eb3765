import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { Summary } from '@/lib/api/reports';
import { useFormats } from '../ui/use-formats';
import { Card } from './Card';
import { useDrill } from './use-drill';

const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];
const SHADES = ['bg-accent/10', 'bg-accent/25', 'bg-accent/45', 'bg-accent text-on-accent'];

export function HeatMap({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [formats, drill] = [useFormats(), useDrill(report)];
  const firstHour = parseInt(useOrdersState(({ location }) => location.dayStartsAt));
  const at = (weekday: number, hour: number): number => report.heatMap[weekday * 24 + hour] ?? 0;
  const dayHours = Array.from({ length: 24 }, (_, index) => (firstHour + index) % 24);
  const isUsed = (hour: number): boolean => WEEKDAYS.some((weekday) => at(weekday, hour) > 0);
  const hours = dayHours.slice(dayHours.findIndex(isUsed), dayHours.findLastIndex(isUsed) + 1);
  const most = Math.max(...report.heatMap);

  return (
    <Card title={t('heatMap')} className="col-span-full">
      <div className="relative overflow-x-auto">
        <table className="w-full border-separate border-spacing-0.5 text-center whitespace-nowrap tabular-nums">
          <thead className="text-xs text-soft">
            <tr>
              <td className="w-12" />
              {hours.map((hour) => (
                <th key={hour} scope="col" className="min-w-11 font-medium">
                  {formats.hour(hour)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {WEEKDAYS.map((weekday) => (
              <tr key={weekday}>
                <th scope="row" className="pr-2 text-left font-medium">
                  {formats.weekday(weekday)}
                </th>
                {hours.map((hour) => {
                  const count = at(weekday, hour);
                  return (
                    <td
                      key={hour}
                      className={`h-11 rounded ${count ? SHADES[Math.ceil((count / most) * SHADES.length) - 1] : 'bg-canvas'}`}
                    >
                      {count > 0 && (
                        <Link
                          href={drill({ weekHour: weekday * 24 + hour })}
                          prefetch={false}
                          className="grid h-11 min-w-11 place-items-center"
                        >
                          {count}
                        </Link>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
