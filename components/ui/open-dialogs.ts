import { useEffect } from 'react';
import { create } from 'zustand';

const useOpenDialogs = create(() => ({ count: 0 }));

const addToCount = (more: number): void =>
  useOpenDialogs.setState(({ count }) => ({ count: count + more }));

export function useCountAsOpenDialog(): void {
  useEffect(() => {
    addToCount(1);
    return () => addToCount(-1);
  }, []);
}

export function useIsDialogOpen(): boolean {
  return useOpenDialogs(({ count }) => count > 0);
}
