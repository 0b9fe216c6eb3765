'use client';

import type { Messages } from 'next-intl';
import { createContext, use, type ReactNode } from 'react';

// The error page is part of every page's script, so it must not bring the translation library along.

type ErrorWords = Pick<Messages['common'], 'broken' | 'brokenHelp' | 'tryAgain'>;

const ErrorWordsContext = createContext<ErrorWords | null>(null);

export function ErrorWordsProvider(props: { words: ErrorWords; children: ReactNode }): ReactNode {
  return <ErrorWordsContext value={props.words}>{props.children}</ErrorWordsContext>;
}

export function useErrorWords(): ErrorWords {
  const words = use(ErrorWordsContext);
  if (!words) throw new Error('useErrorWords must be used within an ErrorWordsProvider');
  return words;
}
