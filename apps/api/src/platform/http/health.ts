import express, { type Router } from 'express';
import type { Services } from '../services.ts';

export function healthRoutes({ prisma, queue, metrics: { registry } }: Services): Router {
  const router = express.Router();
  router.get('/healthz', (_request, response) => void response.json({ status: 'ok' }));
  router.get('/readyz', async (_request, response) => {
    const [database, jobs] = await Promise.all([answers(prisma.$queryRaw`SELECT 1`), answers(queue.ping())]);
    const ready = database && jobs;
    response.status(ready ? 200 : 503).json({ status: ready ? 'ok' : 'unavailable', database, queue: jobs });
  });
  router.get('/metrics', async (_request, response) => {
    response.setHeader('content-type', registry.contentType).end(await registry.metrics());
  });
  return router;
}

function answers(probe: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, 3000, false);
    void probe
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}
