import { usePathname, useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { setUrlParams } from '@/lib/url-state.ts';
import { sections } from './navigation.tsx';
import { useWorkspace } from './workspace.ts';

/** Parameters that already say which network is meant, through a thing that belongs to it. */
const telling = ['team', 'plan', 'ids'];

/** Writes the network, and the product where there are several, into an address that would open elsewhere for a colleague. */
export function useNamedPlace(): void {
  const { network, product } = useWorkspace();
  const path = usePathname();
  const params = useSearchParams();
  const isOpen =
    sections.some(({ pages }) => pages.some((page) => page.path === path)) && !telling.some((name) => params.has(name));
  const networkId = isOpen && !params.has('network') ? network?.id : undefined;
  // Operate follows the product of the plan in force.
  const productId =
    isOpen && path !== '/operate' && !params.has('product') && network?.products[1] ? product?.id : undefined;
  useEffect(() => {
    if (networkId || productId)
      setUrlParams({ ...(networkId && { network: networkId }), ...(productId && { product: productId }) });
  }, [networkId, productId, path]);
}
