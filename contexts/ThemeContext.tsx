'use client';

import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { savePreference } from '@/lib/client/preferences';
import type { Theme } from '@/lib/domain/screen-views';

interface ThemeChoice {
  theme: Theme;
  setTheme: (theme: Theme) => void;
}

const ThemeContext = createContext<ThemeChoice | null>(null);

export function ThemeProvider({
  initial,
  children,
}: {
  initial: Theme;
  children: ReactNode;
}): ReactNode {
  const [theme, setShown] = useState(initial);
  const choice = useMemo<ThemeChoice>(
    () => ({
      theme,
      setTheme(next) {
        document.documentElement.dataset.theme = next;
        savePreference('theme', next);
        setShown(next);
      },
    }),
    [theme],
  );
  return <ThemeContext value={choice}>{children}</ThemeContext>;
}

export function useTheme(): ThemeChoice {
  const choice = use(ThemeContext);
  if (!choice) throw new Error('useTheme must be used within a ThemeProvider');
  return choice;
}
