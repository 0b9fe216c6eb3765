import { useEffect } from 'react';
import { create } from 'zustand';

/** The kitchen knows which tickets it shows, and the top bar, which lies outside it, makes the sound. */
export const useChangeAlarm = create(() => ({ isRinging: false }));

export function useRingWhile(isRinging: boolean): void {
  useEffect(() => {
    useChangeAlarm.setState({ isRinging });
    return () => useChangeAlarm.setState({ isRinging: false });
  }, [isRinging]);
}
