'use client';

import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

const ITEM =
  'flex min-h-11 cursor-pointer items-center gap-2.5 rounded-lg px-3 outline-none select-none data-disabled:opacity-50 data-highlighted:bg-hover';

interface Props {
  trigger: ReactNode;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: Props): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-56 animate-appear overflow-y-auto rounded-xl border bg-surface p-1 shadow-float"
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function MenuItem({
  icon: Icon,
  children,
  ...props
}: ComponentProps<typeof Radix.Item> & { icon?: LucideIcon }): ReactNode {
  return (
    <Radix.Item className={ITEM} {...props}>
      {Icon && <Icon className="text-soft" />}
      {children}
    </Radix.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return (
    <Radix.Label className="px-3 pt-2 pb-1 text-xs font-medium text-soft">{children}</Radix.Label>
  );
}

export function MenuDivider(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 border-t" />;
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: ReactNode])[];
  onChange: (value: T) => void;
}

export function MenuChoice<T extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<T>): ReactNode {
  return (
    <Radix.RadioGroup
      aria-label={label}
      value={value}
      onValueChange={(picked) => onChange(picked as T)}
    >
      <MenuLabel>{label}</MenuLabel>
      {options.map(([option, text]) => (
        <Radix.RadioItem key={option} value={option} className={ITEM}>
          <span className="flex-1">{text}</span>
          <Radix.ItemIndicator>
            <Check className="text-accent-ink" />
          </Radix.ItemIndicator>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}
