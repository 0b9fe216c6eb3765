import { clsx } from 'clsx';
import { ArrowLeft, Circle, CircleCheck, CircleMinus, X } from 'lucide-react';
import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { usePagePath } from '../shell/screens';
import { Button, buttonClass, IconButton } from '../ui/Button';
import type { StepName } from './progress';
import { useSteps, type Step } from './use-steps';

const ICONS = { done: CircleCheck, skipped: CircleMinus, open: Circle };

const hrefOf = ({ path, opensForm }: Step): string => (opensForm ? `${path}?add` : path);

function StepLink({
  step,
  isSkipped,
  isCurrent,
}: {
  step: Step;
  isSkipped: boolean;
  isCurrent: boolean;
}): ReactNode {
  const t = useTranslations('firstSteps');
  const state = step.isDone ? 'done' : isSkipped ? 'skipped' : 'open';
  const Icon = ICONS[state];
  return (
    <Link
      href={hrefOf(step)}
      prefetch={false}
      data-step={state}
      aria-current={isCurrent ? 'step' : undefined}
      className={buttonClass(isCurrent ? 'tinted' : 'quiet', 'px-2.5')}
    >
      <Icon className={clsx(step.isDone && 'text-good')} />
      <span className={clsx(!isCurrent && 'max-md:sr-only')}>{t(`steps.${step.name}`)}</span>
      {state !== 'open' && <span className="sr-only">{t(state)}</span>}
    </Link>
  );
}

interface Props {
  skipped: StepName[];
  onSkip: (name: StepName) => void;
  onClose: () => void;
}

/** Stays above the board and the pages that the steps lead to, so the way on is always in view. */
export function StepsBar({ skipped, onSkip, onClose }: Props): ReactNode {
  const t = useTranslations('firstSteps');
  const router = useRouter();
  const path = usePathname();
  const [board, settings] = [usePagePath('board'), usePagePath('settings')];
  const steps = useSteps();
  const here = steps?.find((step) => step.path === path);
  if (!steps || !(here || path === board || path.startsWith(settings))) return null;

  const left = steps.filter(({ name, isDone }) => !isDone && !skipped.includes(name));
  const current = here && !here.isDone ? here : left[0];
  const done = steps.filter(({ isDone }) => isDone).length;

  function skip(step: Step): void {
    onSkip(step.name);
    const next = left.find((other) => other !== step);
    if (step === here) router.push(next ? hrefOf(next) : board);
  }

  return (
    <nav
      aria-label={t('title')}
      className="flex flex-wrap items-center gap-x-1 border-b bg-surface py-1 pr-1 pl-4 sm:pr-2"
    >
      <div className="min-w-0 flex-1 basis-0 py-1">
        <p className="font-semibold">
          {t('title')}{' '}
          <span role="status" className="font-medium text-soft tabular-nums">
            {t('count', { done, all: steps.length })}
          </span>
        </p>
        <p className="text-xs text-soft">{t(current ? `hints.${current.name}` : 'finished')}</p>
      </div>
      <div className="flex items-center max-[73rem]:order-last max-[73rem]:-ml-2.5 max-[73rem]:w-full">
        <ol className="flex">
          {steps.map((step) => (
            <li key={step.name} className="flex">
              <StepLink
                step={step}
                isSkipped={skipped.includes(step.name)}
                isCurrent={step === current}
              />
            </li>
          ))}
        </ol>
        {current ? (
          <Button tone="quiet" className="ml-auto" onClick={() => skip(current)}>
            {t('skip')}
          </Button>
        ) : (
          <Link
            href={board}
            prefetch={false}
            className={clsx(buttonClass('primary'), 'ml-auto')}
            onClick={onClose}
          >
            {t('finish')}
          </Link>
        )}
      </div>
      {path !== board && (
        <Link
          href={board}
          prefetch={false}
          aria-label={t('back')}
          title={t('back')}
          className={clsx(buttonClass('quiet', ''), 'text-base')}
        >
          <ArrowLeft />
        </Link>
      )}
      <IconButton label={t('dismiss')} icon={X} onClick={onClose} />
    </nav>
  );
}
