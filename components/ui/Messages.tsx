import { NextIntlClientProvider, type Messages as AllMessages } from 'next-intl';
import { getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';

interface Props {
  /** The namespaces to send to the browser. Small pages stay small by naming theirs. */
  only?: (keyof AllMessages)[];
  children: ReactNode;
}

export async function Messages({ only, children }: Props): Promise<ReactNode> {
  const all = await getMessages();
  const messages = only ? Object.fromEntries(only.map((name) => [name, all[name]])) : all;
  return <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>;
}
