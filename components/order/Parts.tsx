import { Fragment, type ReactNode } from 'react';

interface Props {
  of: readonly (string | null | false | undefined)[];
  separator?: string;
}

/** Texts side by side, each isolated, so that one written right to left cannot reorder the rest. */
export function Parts({ of, separator = ' · ' }: Props): ReactNode {
  return of.filter(Boolean).map((text, index) => (
    <Fragment key={index}>
      {index > 0 && separator}
      <bdi>{text}</bdi>
    </Fragment>
  ));
}
