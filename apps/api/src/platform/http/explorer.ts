import { fileURLToPath } from 'node:url';
import express, { type Router } from 'express';

const root = fileURLToPath(new URL('../../explorer', import.meta.url));

/** GraphiQL at /explorer. A browser that opens /graphql is led there. */
export function explorerRoutes(): Router {
  const router = express.Router();
  router.get('/graphql', (request, response, next) =>
    request.headers.accept?.includes('text/html') && !request.query.query ? response.redirect('/explorer') : next(),
  );
  router.get('/explorer', (_request, response) => response.sendFile('index.html', { root }));
  router.use('/explorer', express.static(root));
  return router;
}
