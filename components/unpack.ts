import { createElement, Fragment, type ReactNode } from 'react';

/** Makes elements again of what `pack` wrote. */
export function unpack<View>(text: string): View {
  return JSON.parse(text, (_, value) => {
    if (typeof value?.$tag !== 'string') return value;
    const { children, ...rest } = value.props;
    const list: ReactNode[] = Array.isArray(children) ? children : [children];
    return createElement(value.$tag || Fragment, { ...rest, key: value.key }, ...list);
  });
}
