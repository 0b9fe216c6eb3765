import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import type { Summary } from '@/lib/api/reports';
import { Segmented } from '../ui/Segmented';
import { useFormats } from '../ui/use-formats';
import { Card } from './Card';
import { useDrill } from './use-drill';
import { useFigures } from './use-figures';

const AXIS = {
  tickLine: false,
  axisLine: false,
  tick: { fill: 'var(--color-soft)', fontSize: 12 },
};
const TOOLTIP = {
  background: 'var(--color-surface)',
  border: '1px solid var(--color-line)',
  borderRadius: 8,
};

export function DailyChart({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [formats, figures, drill, router] = [
    useFormats(),
    useFigures(),
    useDrill(report),
    useRouter(),
  ];
  const [measure, setMeasure] = useState<'orders' | 'revenue'>('orders');
  const show = (value: number): string =>
    measure === 'orders' ? String(value) : formats.money(value, report.currency);
  const rows = report.days.map((counts, index) => ({
    day: counts.day,
    now: counts[measure],
    before: report.previous.days[index]?.[measure] ?? 0,
  }));
  const dayLink = (day = ''): string => drill({ from: day, to: day });

  return (
    <Card title={t('byDay')}>
      <div className="absolute top-2 right-2">
        <Segmented
          label={t('byDay')}
          value={measure}
          options={[
            ['orders', t('orders')],
            ['revenue', t('revenue')],
          ]}
          onChange={setMeasure}
        />
      </div>
      <div aria-hidden className="mt-3" onMouseDown={(event) => event.preventDefault()}>
        <BarChart
          responsive
          width="100%"
          height={260}
          data={rows}
          barGap={1}
          accessibilityLayer={false}
        >
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis dataKey="day" tickFormatter={figures.day} minTickGap={16} {...AXIS} />
          <YAxis width="auto" allowDecimals={false} tickFormatter={show} {...AXIS} />
          <Tooltip
            cursor={{ fill: 'var(--color-lane)' }}
            contentStyle={TOOLTIP}
            itemStyle={{ color: 'var(--color-ink)' }}
            labelFormatter={(day) => figures.day(String(day))}
            formatter={(value) => show(Number(value))}
          />
          <Legend formatter={(name) => <span className="text-xs text-soft">{name}</span>} />
          <Bar
            name={t('previous')}
            dataKey="before"
            fill="var(--color-line)"
            radius={3}
            maxBarSize={48}
            isAnimationActive={false}
          />
          <Bar
            name={t('current')}
            dataKey="now"
            fill="var(--color-accent)"
            radius={3}
            maxBarSize={48}
            isAnimationActive={false}
            cursor="pointer"
            onClick={({ payload }) => router.push(dayLink(payload.day))}
          />
        </BarChart>
      </div>
      <div className="not-focus-within:sr-only">
        <table className="w-full text-left">
          <thead>
            <tr>
              {[t('day'), t('current'), t('previous')].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ day, now, before }) => (
              <tr key={day}>
                <th scope="row">
                  <Link href={dayLink(day)} prefetch={false} className="flex min-h-11 items-center">
                    {figures.day(day)}
                  </Link>
                </th>
                <td>{show(now)}</td>
                <td>{show(before)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
