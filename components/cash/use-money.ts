import { useFormats } from '../ui/use-formats';

export type Money = (amount: number) => string;

export function useMoney(currency: string): Money {
  const formats = useFormats();
  return (amount) => formats.money(amount, currency);
}
