import { clsx } from 'clsx';
import { Camera, Trash2 } from 'lucide-react';
import Image from 'next/image';
import { useTranslations } from 'next-intl';
import { useState, type ChangeEvent, type ReactNode } from 'react';
import { shrinkPhoto, type ShrunkPhoto } from '@/lib/client/shrink-photo';
import { buttonClass, IconButton } from '../ui/Button';
import { ErrorNotice } from '../ui/Notice';

export type PhotoDraft = ShrunkPhoto | 'shrinking' | null;

interface Props {
  photo: PhotoDraft;
  onChange: (photo: PhotoDraft) => void;
}

/** A file input, because that opens the camera over plain HTTP too. */
export function PhotoField({ photo, onChange }: Props): ReactNode {
  const t = useTranslations('rider.door');
  const [isUnreadable, setUnreadable] = useState(false);

  async function take({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    onChange('shrinking');
    const shrunk = await shrinkPhoto(file);
    // Or choosing the same file again would be no change.
    target.value = '';
    setUnreadable(!shrunk);
    onChange(shrunk ?? photo);
  }

  const isShrinking = photo === 'shrinking';
  return (
    <>
      <div className="flex items-center gap-2">
        {photo && !isShrinking && (
          <Image
            unoptimized
            width={80}
            height={80}
            src={photo.previewUrl}
            alt={t('photo')}
            className="size-20 rounded-lg object-cover"
          />
        )}
        <label
          className={clsx(
            buttonClass(),
            'relative min-h-13 flex-1 outline-accent has-focus-visible:outline-2',
          )}
        >
          <Camera />
          {t(isShrinking ? 'shrinking' : photo ? 'retakePhoto' : 'takePhoto')}
          <input
            type="file"
            accept="image/*"
            capture="environment"
            disabled={isShrinking}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            onChange={take}
          />
        </label>
        {photo && !isShrinking && (
          <IconButton label={t('removePhoto')} icon={Trash2} onClick={() => onChange(null)} />
        )}
      </div>
      <ErrorNotice>{isUnreadable && t('unreadable')}</ErrorNotice>
    </>
  );
}
