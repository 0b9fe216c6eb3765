import { cookies } from 'next/headers';
import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Messages } from '@/components/ui/Messages';
import { ThemeProvider } from '@/contexts/ThemeContext';
import { PREFERENCE_COOKIES, themeFrom } from '@/lib/client/preferences';
import './globals.css';

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const theme = themeFrom((await cookies()).get(PREFERENCE_COOKIES.theme)?.value);
  return (
    <html lang={await getLocale()} data-theme={theme}>
      <body>
        <ThemeProvider initial={theme}>
          <Messages only={['common']}>{children}</Messages>
        </ThemeProvider>
      </body>
    </html>
  );
}
