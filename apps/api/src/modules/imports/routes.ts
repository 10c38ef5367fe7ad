import { Router } from 'express';
import type { Admit } from '../../platform/http/admit.ts';
import { invalid } from '../../platform/refusal.ts';
import { storeUpload } from './uploads.ts';

export function uploadRoutes(admit: Admit): Router {
  return Router().post('/api/networks/:networkId/uploads', async (request, response) => {
    const ctx = await admit(request);
    if (request.is('multipart')) throw invalid('Send the file itself as the body, not as a form.');
    try {
      const { id, fileName, size } = await storeUpload(ctx, {
        networkId: request.params.networkId,
        fileName: request.query.fileName?.toString() ?? '',
        declaredSize: Number(request.headers['content-length'] ?? 0),
        // The connection must outlive a refusal, or the sender would never read it.
        body: request.iterator({ destroyOnReturn: false }),
      });
      response.status(201).json({ upload: { id, fileName, size } });
    } finally {
      request.resume();
    }
  });
}
