'use client';

import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './Button';
import { Field } from './Field';

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const t = useTranslations('common');
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    // The Clipboard API exists only over HTTPS, and tablets usually come by plain HTTP.
    const written = await navigator.clipboard?.writeText(value).then(
      () => true,
      () => false,
    );
    if (written || document.execCommand('copy')) setCopied(value);
  }

  return (
    <div className="flex items-end gap-2">
      <Field
        ref={input}
        label={label}
        value={value}
        readOnly
        maxLength={undefined}
        className="flex-1"
        onFocus={(event) => event.target.select()}
      />
      <Button icon={copied === value ? Check : Copy} onClick={copy}>
        {t(copied === value ? 'copied' : 'copy')}
      </Button>
    </div>
  );
}
