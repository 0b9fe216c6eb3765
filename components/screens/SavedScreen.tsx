'use client';

import { ExternalLink, SlidersHorizontal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useMay, useOrdersState } from '@/contexts/OrdersContext';
import { LookContext, useLook } from '@/contexts/ScreenContext';
import type { ScreenDto } from '@/lib/api/screens';
import { api } from '@/lib/client/api';
import { pickupNumbersOf } from '@/lib/domain/pickup';
import type { ScreenView } from '@/lib/domain/screen-views';
import { useShownScreen } from '../shell/screens';
import { Button, buttonClass } from '../ui/Button';
import { useApiQuery } from '../ui/use-api-query';
import { PickupBoard } from './PickupScreen';
import { ScreenEditor } from './ScreenEditor';
import { usePageLook } from './use-page-look';

function PickupPreview(): ReactNode {
  const orders = useOrdersState((state) => state.orders);
  return <PickupBoard {...pickupNumbersOf([...orders.values()], useLook()?.filter?.type)} />;
}

const VIEW_COMPONENTS: Record<ScreenView, ComponentType> = {
  board: dynamic(() => import('../kanban/Kanban').then(({ Kanban }) => Kanban)),
  kitchen: dynamic(() => import('../kitchen/Kitchen').then(({ Kitchen }) => Kitchen)),
  dispatch: dynamic(() => import('../dispatch/Dispatch').then(({ Dispatch }) => Dispatch)),
  timeline: dynamic(() => import('../timeline/Timeline').then(({ Timeline }) => Timeline)),
  pickup: PickupPreview,
};

/** A view as a saved screen has it. It follows changes to the screen, wherever they are made. */
export function SavedScreen({ initial }: { initial: ScreenDto }): ReactNode {
  const t = useTranslations('screens');
  const slug = useOrdersState(({ location }) => location.slug);
  const list = useApiQuery(api.screens.list, { slug });
  const saved = list.data?.screens.find(({ id }) => id === initial.id) ?? initial;
  const [draft, setDraft] = useState<ScreenDto>();
  const mayArrange = useMay('manage');
  const screen = draft ?? saved;
  const { name, view, look } = screen;
  const View = VIEW_COMPONENTS[view];
  usePageLook(look);
  useEffect(() => {
    useShownScreen.setState({ screen });
    return () => useShownScreen.setState({ screen: null });
  }, [screen]);

  return (
    <LookContext value={look}>
      {draft && (
        <ScreenEditor draft={draft} onChange={setDraft} onClose={() => setDraft(undefined)} />
      )}
      {!draft && mayArrange && (
        <div className="flex shrink-0 items-center border-b pr-2 pl-4">
          <p className="flex-1 truncate font-semibold">{name}</p>
          {view === 'pickup' && (
            <a href={`/pickup/${slug}/${initial.id}`} className={buttonClass('quiet')}>
              <ExternalLink />
              {t('asCustomersSee')}
            </a>
          )}
          <Button tone="quiet" icon={SlidersHorizontal} onClick={() => setDraft(saved)}>
            {t('arrange')}
          </Button>
        </div>
      )}
      {/* A phone has no room for both the editor and a view that can be worked. */}
      <div
        data-preview={draft && ''}
        className="flex min-h-0 flex-1 flex-col scaled-text max-sm:data-preview:hidden"
      >
        <View />
      </div>
    </LookContext>
  );
}
