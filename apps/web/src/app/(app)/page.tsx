import type { ReactNode } from 'react';
import { Page } from '@/ui/page.tsx';

export default function Today(): ReactNode {
  return <Page title="Today">{null}</Page>;
}
