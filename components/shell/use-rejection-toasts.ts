import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { Rejection } from '@/lib/client/answers';
import { explainRejection } from '../order/explanations';
import { UNDO_TOAST } from '../order/order-commands';
import { useProblemText } from '../ui/ProblemNotice';
import { showLastingError } from '../ui/Toasts';

export function useRejectionToasts(): void {
  const t = useTranslations();
  const store = useOrderStore();
  const textOf = useProblemText();

  const explain = useEffectEvent((rejections: Rejection[]) => {
    const { orders } = store.state.getState();
    const sentences = rejections.map((rejection) => {
      const order = rejection.problem.order ?? orders.get(rejection.orderId ?? '');
      return explainRejection(t, rejection, order?.displayNumber, textOf(rejection.problem));
    });
    toast.dismiss(UNDO_TOAST);
    showLastingError(sentences.join(' '), t('common.ok'));
  });

  useEffect(() => store.onRejection((rejections) => explain(rejections)), [store]);
}
