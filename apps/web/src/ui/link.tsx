import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** A link inside the app. It fetches nothing ahead, so a page's map and chart code load only when it is opened. */
export function Link(props: ComponentProps<'a'> & { href: string }): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
