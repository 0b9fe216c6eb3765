'use client';

import { FileUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { api } from '@/lib/client/api';
import { SettingsHeading } from '../settings/SettingsParts';
import { Segmented } from '../ui/Segmented';
import { FileImport } from './FileImport';

export function ImportSettings(): ReactNode {
  const t = useTranslations();

  const [kind, setKind] = useState<keyof typeof api.imports>('orders');
  const [picked, setPicked] = useState<{ file: File; count: number }>();

  return (
    <>
      <SettingsHeading title={t('settings.import.title')} lead={t('settings.import.lead')}>
        <Segmented
          label={t('imports.kind')}
          value={kind}
          options={[
            ['orders', t('imports.orders')],
            ['menu', t('settings.menu.title')],
          ]}
          onChange={setKind}
        />
      </SettingsHeading>
      <label className="relative grid justify-items-center gap-1.5 rounded-xl border border-dashed border-edge p-6 text-center outline-accent hover:bg-lane has-focus-visible:outline-2">
        {/* A file input takes a dropped file by itself. */}
        <input
          type="file"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) setPicked({ file, count: (picked?.count ?? 0) + 1 });
            target.value = '';
          }}
        />
        <FileUp className="text-2xl text-soft" />
        <b className="font-semibold">{t('imports.drop')}</b>
        <span className="text-soft">
          {t(kind === 'orders' ? 'imports.orderColumns' : 'imports.menuColumns')}
        </span>
      </label>
      {picked && (
        <FileImport key={kind + picked.count} route={api.imports[kind]} file={picked.file} />
      )}
    </>
  );
}
