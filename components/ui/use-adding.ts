import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { replaceParams } from '@/lib/client/url-state';

/** Whether a page's form for adding something is open. A link opens it with `?add`. */
export function useAdding(): [isAdding: boolean, setAdding: (isAdding: boolean) => void] {
  const isLinked = useSearchParams().has('add');
  const [isOpened, setOpened] = useState(false);
  function setAdding(isAdding: boolean): void {
    setOpened(isAdding);
    if (isLinked && !isAdding) replaceParams({ add: null });
  }
  return [isLinked || isOpened, setAdding];
}
