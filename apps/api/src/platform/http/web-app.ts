import { join } from 'node:path';
import express, { type Router } from 'express';

/** Serves the web app's static export, in which the page `/plan` is the file `plan.html`. */
export function webAppRoutes(root: string): Router {
  const router = express.Router();
  router.use('/_next/static', express.static(join(root, '_next/static'), { immutable: true, maxAge: '1y' }));
  router.use(express.static(root, { redirect: false }));
  router.get('/*page', (request, response) => {
    response.sendFile(`${request.path.replace(/\/$/, '')}.html`, { root }, (error) => {
      if (error && !response.headersSent) response.status(404).sendFile('404.html', { root });
    });
  });
  return router;
}
