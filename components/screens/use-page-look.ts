import { useEffect } from 'react';
import type { Look } from '@/lib/api/screens';

/** Gives the whole page a screen's text size and theme, for as long as it is shown. */
export function usePageLook({ textSize, theme }: Pick<Look, 'textSize' | 'theme'>): void {
  useEffect(() => {
    const { style, dataset } = document.documentElement;
    const own = dataset.theme;
    style.setProperty('--text-scale', String(textSize / 100));
    if (theme !== 'system') dataset.theme = theme;
    return () => {
      style.removeProperty('--text-scale');
      if (dataset.theme === theme) dataset.theme = own;
    };
  }, [textSize, theme]);
}
