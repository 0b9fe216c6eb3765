import { MAX_PHOTO_BYTES } from '@/lib/api/limits';

/** Enough to read a house number, and small enough for a weak signal. */
const LONG_SIDE_PIXELS = 1280;
/** The second is for a picture so busy that the first is over the server's limit. */
const QUALITIES = [0.7, 0.4];

export interface ShrunkPhoto {
  jpeg: ArrayBuffer;
  previewUrl: string;
}

/** The pages' security policy allows pictures from `data:`, and not from `blob:`. */
function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** An image element is upright by its EXIF orientation, and is drawn so. */
async function imageOf(file: Blob): Promise<HTMLImageElement> {
  const src = await dataUrlOf(file);
  return new Promise((resolve, reject) => {
    const image = new Image();
    // Not `decode()`, which can refuse a large picture that draws well.
    image.onload = () => resolve(image);
    image.onerror = reject;
    image.src = src;
  });
}

/** Draws a picture anew, which leaves its metadata behind. Null if the browser cannot read it. */
export async function shrinkPhoto(file: Blob): Promise<ShrunkPhoto | null> {
  const image = await imageOf(file).catch(() => null);
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!image || !context) return null;

  const scale = Math.min(1, LONG_SIDE_PIXELS / Math.max(image.naturalWidth, image.naturalHeight));
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);

  for (const quality of QUALITIES) {
    const blob = await new Promise<Blob | null>((done) =>
      canvas.toBlob(done, 'image/jpeg', quality),
    );
    if (blob && blob.size <= MAX_PHOTO_BYTES)
      return { jpeg: await blob.arrayBuffer(), previewUrl: await dataUrlOf(blob) };
  }
  return null;
}
