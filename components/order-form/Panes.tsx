import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../ui/Button';

const PANES = ['customer', 'menu', 'order'] as const;

type Props = Record<(typeof PANES)[number], ReactNode> & { dishCount: number };

const WIDTHS = {
  customer: 'lg:w-[19rem] 2xl:w-96',
  menu: 'lg:w-0 lg:grow',
  order: 'lg:w-[21.5rem] 2xl:w-[26rem]',
};

/** Side by side. On a narrow screen they slide past each other, so focus can always reach a field. */
export function Panes({ dishCount, ...panes }: Props): ReactNode {
  const t = useTranslations('orderForm.panes');
  const row = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState(0);
  return (
    <>
      <div className="grid grid-cols-3 gap-1 border-b p-1 lg:hidden">
        {PANES.map((pane, index) => (
          <Button
            key={pane}
            tone={index === shown ? 'tinted' : 'quiet'}
            aria-current={index === shown}
            onClick={() => row.current?.scrollTo({ left: index * row.current.clientWidth })}
          >
            {t(pane)}
            {pane === 'order' && dishCount > 0 && ` · ${dishCount}`}
          </Button>
        ))}
      </div>
      <div
        ref={row}
        className="flex min-h-0 flex-1 snap-x snap-mandatory [scrollbar-width:none] overflow-x-auto lg:divide-x"
        onScroll={({ currentTarget: { scrollLeft, clientWidth } }) =>
          setShown(Math.round(scrollLeft / clientWidth))
        }
      >
        {PANES.map((pane) => (
          <section
            key={pane}
            aria-label={t(pane)}
            className={`relative flex w-full shrink-0 snap-start flex-col ${WIDTHS[pane]}`}
          >
            {panes[pane]}
          </section>
        ))}
      </div>
    </>
  );
}
