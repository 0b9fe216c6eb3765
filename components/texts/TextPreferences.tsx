import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { MAX_DAILY_TEXTS } from '@/lib/api/limits';
import type { ConnectedTexts } from '@/lib/api/texts';
import { api } from '@/lib/client/api';
import { requestTo, type ApiRequest } from '@/lib/client/api-request';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { OCCASIONS } from '@/lib/domain/texts/occasions';
import { PLACEHOLDERS } from '@/lib/domain/texts/wording';
import { RequestForm } from '../pricing/SettingForm';
import { useSettingDraft } from '../pricing/use-setting-draft';
import { Field, SelectField } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { WarningNotice } from '../ui/Notice';
import { CountryList } from './CountryList';
import { WordingField } from './WordingField';

export function TextPreferences({ settings }: { settings: ConnectedTexts }): ReactNode {
  const t = useTranslations('texts');
  const { slug } = useOrderStore();
  const { language, occasions, countries, dailyCap, marketplaces, linkOrigin } = settings;
  const { draft, setDraft, ...state } = useSettingDraft({
    language,
    occasions,
    countries,
    dailyCap: String(dailyCap),
    marketplaces: marketplaces.join(', '),
  });

  function finish(): ApiRequest {
    const body = {
      ...draft,
      dailyCap: Number(draft.dailyCap),
      marketplaces: draft.marketplaces.split(',').flatMap((name) => name.trim() || []),
    };
    // The draft takes the spelling in which it is saved, so that it no longer counts as changed.
    setDraft({
      ...draft,
      dailyCap: String(body.dailyCap),
      marketplaces: body.marketplaces.join(', '),
    });
    return requestTo(api.texts.edit, { slug, body });
  }

  return (
    <RequestForm {...state} finish={finish}>
      {!linkOrigin && <WarningNotice>{t('noLink')}</WarningNotice>}
      <SelectField
        label={t('language')}
        className="sm:max-w-64"
        value={draft.language}
        onChange={({ target }) =>
          setDraft({ ...draft, language: chosenFrom(LANGUAGES, target.value) })
        }
      >
        {LANGUAGES.map((each) => (
          <option key={each} value={each}>
            {LANGUAGE_NAMES[each]}
          </option>
        ))}
      </SelectField>
      <div className="grid gap-2">
        <dl className="grid gap-x-6 gap-y-0.5 sm:grid-cols-2">
          {PLACEHOLDERS.map((name) => (
            <div key={name} className="flex gap-2">
              <dt className="font-medium">{`{${name}}`}</dt>
              <dd className="text-soft">{t(`placeholders.${name}`)}</dd>
            </div>
          ))}
        </dl>
        <p className="text-soft">{t('bracketsHint')}</p>
      </div>
      {OCCASIONS.map((occasion) => (
        <WordingField
          key={occasion}
          {...{ occasion, linkOrigin }}
          language={draft.language}
          value={draft.occasions[occasion]}
          onChange={(value) =>
            setDraft({ ...draft, occasions: { ...draft.occasions, [occasion]: value } })
          }
        />
      ))}
      <CountryList
        codes={draft.countries}
        onChange={(codes) => setDraft({ ...draft, countries: codes })}
      />
      <Field
        label={t('dailyCap')}
        hint={t('dailyCapHint')}
        type="number"
        required
        min={1}
        max={MAX_DAILY_TEXTS}
        value={draft.dailyCap}
        onChange={({ target }) => setDraft({ ...draft, dailyCap: target.value })}
      />
      <Field
        label={t('marketplaces')}
        hint={t('marketplacesHint')}
        value={draft.marketplaces}
        onChange={({ target }) => setDraft({ ...draft, marketplaces: target.value })}
      />
    </RequestForm>
  );
}
