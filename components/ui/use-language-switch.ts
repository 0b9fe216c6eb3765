import { useRouter } from 'next/navigation';
import { savePreference } from '@/lib/client/preferences';

export function useLanguageSwitch(): (language: string) => void {
  const router = useRouter();
  return (language) => {
    savePreference('language', language);
    router.refresh();
  };
}
