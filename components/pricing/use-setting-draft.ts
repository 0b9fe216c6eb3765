import { useState } from 'react';

interface SettingDraft<T> {
  draft: T;
  setDraft: (draft: T) => void;
  isChanged: boolean;
  /** A colleague saved something else while this was being edited. */
  isOvertaken: boolean;
}

/** A form's copy of a live setting. It follows the setting until it is edited, and is then kept. */
export function useSettingDraft<T>(saved: T): SettingDraft<T> {
  const [edit, setEdit] = useState<{ draft: T; startedFrom: string }>();
  const savedText = JSON.stringify(saved);
  const isChanged = edit !== undefined && JSON.stringify(edit.draft) !== savedText;
  if (edit && !isChanged) setEdit(undefined);
  return {
    draft: edit?.draft ?? saved,
    setDraft: (draft) => setEdit({ draft, startedFrom: edit?.startedFrom ?? savedText }),
    isChanged,
    isOvertaken: isChanged && edit.startedFrom !== savedText,
  };
}
