import { headers } from 'next/headers';
import { getTranslations } from 'next-intl/server';
import type { CSSProperties, ReactNode } from 'react';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { UntilStarted } from './Starting';
import { HIDE_MESSAGE, HIDE_PAGE, watchScript } from './watch-script';

// Inline and old-fashioned, since a browser that sees the message may not read our stylesheet.
const COVER: CSSProperties = {
  position: 'fixed',
  top: 0,
  right: 0,
  bottom: 0,
  left: 0,
  zIndex: 2147483647,
  overflow: 'auto',
  padding: '48px 24px',
  background: '#fff',
  color: '#16181d',
  font: '18px/1.5 -apple-system, Helvetica, Arial, sans-serif',
};
const LINE: CSSProperties = { maxWidth: 560, margin: '0 auto 20px' };
const TITLE: CSSProperties = { ...LINE, fontSize: 26, fontWeight: 700, lineHeight: 1.25 };
const BUTTON: CSSProperties = {
  display: 'inline-block',
  padding: '10px 24px',
  borderRadius: 8,
  background: '#4650d8',
  color: '#fff',
  fontWeight: 700,
  textDecoration: 'none',
};

/** Covers a page whose scripts are off, did not arrive or are too new for the browser. */
export async function Unsupported({ release }: { release: string }): Promise<ReactNode> {
  const t = await getTranslations('unsupported');
  const policy = (await headers()).get('Content-Security-Policy') ?? '';
  const nonce = /'nonce-([^']+)'/.exec(policy)?.[1] ?? '';
  const watch = watchScript({
    nonce,
    release: process.env.NODE_ENV === 'production' ? release : null,
    healthUrl: urlOf(api.installation.health),
    titles: { old: t('old'), missing: t('missing'), unreadable: t('unreadable') },
  });
  return (
    <UntilStarted>
      <script nonce={nonce} dangerouslySetInnerHTML={{ __html: HIDE_MESSAGE }} />
      {/* The script below rewrites the reason and the title, perhaps before React arrives. */}
      <div data-unsupported="off" role="alert" style={COVER} suppressHydrationWarning>
        <h1 style={TITLE} suppressHydrationWarning>
          {t('off')}
        </h1>
        <p style={LINE}>{t('needs')}</p>
        <p style={LINE}>
          <a href="" style={BUTTON}>
            {t('reload')}
          </a>
        </p>
      </div>
      <noscript>
        <style>{HIDE_PAGE}</style>
      </noscript>
      <script nonce={nonce} dangerouslySetInnerHTML={{ __html: watch }} />
    </UntilStarted>
  );
}
