import type { Auth } from '../../platform/auth.ts';
import type { Identities } from '../../platform/http/admit.ts';
import type { Services } from '../../platform/services.ts';
import { identifyByKey } from '../api-keys/identify-by-key.ts';
import { isDemoAddress, isDemoOpen } from '../demo/accounts.ts';

export function identities({ config, prisma }: Services, auth: Auth): Identities {
  return {
    byApiKey: (token) => identifyByKey(prisma, token),
    async bySession(request, caller, response) {
      const found = request.headers.cookie ? await auth.identify(request, response) : null;
      if (!found || (isDemoAddress(found.email) && !isDemoOpen(config, caller))) return null;
      return { id: found.id, name: found.name, sessionId: found.sessionId };
    },
  };
}
