import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/ui/button.tsx';

export function InboxSlot(): ReactNode {
  return <ButtonLink href="/reviews" variant="ghost" icon={Inbox} aria-label="Inbox" />;
}
