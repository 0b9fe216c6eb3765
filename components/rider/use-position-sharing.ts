import { useEffect, useState } from 'react';
import { sendPosition } from '@/lib/client/send-position';
import { serverNow } from '@/lib/client/server-clock';
import { SECOND_MS } from '@/lib/domain/time';
import { useInBrowser } from '../ui/use-in-browser';

const SEND_EVERY_MS = 4 * SECOND_MS;
/** A watch reports only movement, so a rider at rest is asked afresh this often. */
const ASK_AGAIN_MS = 45 * SECOND_MS;

export type Sharing = 'waiting' | 'on' | 'denied' | 'failing' | 'insecure';

/** Sends the phone's position while the page is open, in the form that Traccar Client uses. */
export function usePositionSharing(trackerUrl: string, isOnShift: boolean): Sharing {
  const [sharing, setSharing] = useState<Sharing>('waiting');
  const isInsecure = useInBrowser() && !isSecureContext;

  useEffect(() => {
    if (!isOnShift || !isSecureContext) return;
    let unsent: object | undefined;

    const found: PositionCallback = ({
      coords: { latitude, longitude, accuracy, speed },
      timestamp,
    }) => {
      setSharing('on');
      const ageMs = Math.max(0, Date.now() - timestamp);
      unsent = {
        location: {
          timestamp: serverNow() - ageMs,
          coords: { latitude, longitude, accuracy, speed },
        },
      };
    };
    const failed: PositionErrorCallback = (error) =>
      setSharing(error.code === error.PERMISSION_DENIED ? 'denied' : 'failing');
    const options = { enableHighAccuracy: true };
    const watch = navigator.geolocation.watchPosition(found, failed, options);
    const asking = setInterval(
      () => navigator.geolocation.getCurrentPosition(found, failed, options),
      ASK_AGAIN_MS,
    );
    const sending = setInterval(() => {
      if (unsent) sendPosition(trackerUrl, unsent);
      unsent = undefined;
    }, SEND_EVERY_MS);

    return () => {
      navigator.geolocation.clearWatch(watch);
      clearInterval(asking);
      clearInterval(sending);
    };
  }, [trackerUrl, isOnShift]);

  return isInsecure ? 'insecure' : sharing;
}
