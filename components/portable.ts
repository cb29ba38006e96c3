// Views that travel as JSON. Their components must be plain functions, with no hooks.

import { createElement, Fragment, isValidElement, type ReactNode } from 'react';

type Props = Record<string, unknown> & { children?: ReactNode };

function carried(_: string, value: unknown): unknown {
  if (!isValidElement<Props>(value)) return value;
  const { type, key, props } = value;
  if (typeof type !== 'function')
    return { $tag: typeof type === 'string' ? type : '', key: key ?? undefined, props };
  const children = (type as (props: Props) => ReactNode)(props);
  return key === null ? carried('', children) : { $tag: '', key, props: { children } };
}

/** Components are run, so that only tags and text are left. */
export const pack = (view: unknown): string => JSON.stringify(view, carried);

export function unpack<View>(text: string): View {
  return JSON.parse(text, (_, value) => {
    if (typeof value?.$tag !== 'string') return value;
    const { children, ...rest } = value.props as Props;
    const list: ReactNode[] = Array.isArray(children) ? children : [children];
    return createElement(value.$tag || Fragment, { ...rest, key: value.key }, ...list);
  });
}
