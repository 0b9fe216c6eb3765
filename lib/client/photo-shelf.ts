import { del, entries, set } from 'idb-keyval';
import { PHOTO_KEPT_DAYS } from '@/lib/api/limits';
import { DAY_MS } from '@/lib/domain/time';

/** Like a rider's taps, photos stay when a member of staff signs out on the same device. */
const PREFIX = 'ticketrail:photo:';

export interface Photo {
  id: string;
  riderId: string;
  orderId: string;
  number: string;
  takenAtMs: number;
  /** Not a Blob, which Safari cannot store in a private window. */
  jpeg: ArrayBuffer;
}

// Photos are too large for localStorage, so they wait in IndexedDB. That can be switched off or
// full, and a photo is then sent from memory.

/** Says whether the photo will outlast a reload. */
export async function shelvePhoto(photo: Photo): Promise<boolean> {
  try {
    await set(PREFIX + photo.id, photo);
    return true;
  } catch {
    return false;
  }
}

export async function unshelvePhoto({ id }: Photo): Promise<void> {
  try {
    await del(PREFIX + id);
  } catch {
    // It is sent again after a reload, and the server keeps one copy.
  }
}

/** A rider's photos, oldest first. Any rider's that are past keeping are deleted on the way. */
export async function shelvedPhotos(riderId: string, nowMs: number): Promise<Photo[]> {
  try {
    const all = await entries<string, Photo>();
    const photos = all.filter(([key]) => key.startsWith(PREFIX)).map(([, photo]) => photo);
    const isOld = ({ takenAtMs }: Photo): boolean => nowMs - takenAtMs > PHOTO_KEPT_DAYS * DAY_MS;
    await Promise.all(photos.filter(isOld).map(unshelvePhoto));
    return photos
      .filter((photo) => photo.riderId === riderId && !isOld(photo))
      .sort((a, b) => a.takenAtMs - b.takenAtMs);
  } catch {
    return [];
  }
}
