import type { RequestHandler } from 'express';
import type { Config } from '../config.ts';

export function securityHeaders({ mapStyleUrl, mapOrigins, publicUrl }: Config): RequestHandler {
  const map = [...(mapStyleUrl ? [mapStyleUrl] : []), ...mapOrigins].map((url) => new URL(url).origin);
  // The web app has no inline script. Its charts and map do set styles.
  const policy = {
    'default-src': ["'self'"],
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'blob:', ...map],
    'font-src': ["'self'", 'data:'],
    'connect-src': ["'self'", ...map],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  };
  const headers = {
    'content-security-policy': Object.entries(policy)
      .map(([name, sources]) => [name, ...sources].join(' '))
      .join('; '),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'strict-origin',
    'cross-origin-opener-policy': 'same-origin',
    ...(publicUrl?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  };
  return (_request, response, next) => {
    response.set(headers);
    next();
  };
}
