import Image from 'next/image';
import type { ReactNode } from 'react';

export function DoorPhoto({ url, label }: { url: string; label: string }): ReactNode {
  return (
    <Image
      unoptimized
      src={url}
      alt={label}
      width={480}
      height={360}
      className="h-auto max-h-96 w-full rounded-xl border bg-lane object-contain"
    />
  );
}
