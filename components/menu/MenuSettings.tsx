'use client';

import { useTranslations, useLocale } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Download, Plus } from 'lucide-react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { MenuDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { SettingsHeading } from '../settings/SettingsParts';
import { Button, buttonClass } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { Segmented } from '../ui/Segmented';
import { useApiQuery } from '../ui/use-api-query';
import { CategoryList } from './CategoryList';
import { DishDialog, type DishDialogStart } from './DishDialog';
import { DishList } from './DishList';
import { GroupList } from './GroupList';
import { SearchField } from './SearchField';
import { useArrangement } from './use-arrangement';

const VIEWS = ['dishes', 'categories', 'groups'] as const;

function MenuViews({
  menu,
  onOpen,
}: {
  menu: MenuDto;
  onOpen: (start: DishDialogStart) => void;
}): ReactNode {
  const t = useTranslations('menu');
  const [view, setView] = useState<(typeof VIEWS)[number]>('dishes');
  const [search, setSearch] = useState('');
  const arrangement = useArrangement(menu.items);
  return (
    <>
      <div className="grid gap-2 lg:grid-cols-2">
        <Segmented
          label={t('view')}
          value={view}
          options={VIEWS.map((name) => [name, t(`views.${name}`)])}
          onChange={setView}
        />
        {view !== 'categories' && <SearchField value={search} onChange={setSearch} />}
      </div>
      {view === 'dishes' && (
        <DishList {...arrangement} groups={menu.optionGroups} search={search} onOpen={onOpen} />
      )}
      {view === 'categories' && <CategoryList {...arrangement} />}
      {view === 'groups' && <GroupList menu={menu} search={search} />}
    </>
  );
}

export function MenuSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const query = useApiQuery(api.menu.list, { slug });
  const [start, setStart] = useState<DishDialogStart>();
  const decimal = (0.5).toLocaleString(useLocale()).includes(',') ? 'comma' : 'dot';

  return (
    <>
      <SettingsHeading title={t('settings.menu.title')} lead={t('settings.menu.lead')}>
        <div className="flex flex-wrap gap-2">
          <a
            href={urlOf(api.menu.export, { slug, query: { decimal } })}
            download
            className={buttonClass()}
          >
            <Download />
            {t('menu.export')}
          </a>
          <Button tone="primary" icon={Plus} onClick={() => setStart({})}>
            {t('menu.add')}
          </Button>
        </div>
      </SettingsHeading>
      <Loaded query={query}>{(menu) => <MenuViews menu={menu} onOpen={setStart} />}</Loaded>
      {start && query.data && (
        <DishDialog start={start} menu={query.data} onClose={() => setStart(undefined)} />
      )}
    </>
  );
}
