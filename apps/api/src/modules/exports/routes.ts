import { Router, type Response } from 'express';
import type { Admit } from '../../platform/http/admit.ts';
import { MEDIA_TYPES, type Download } from './download.ts';
import { exportNetwork } from './export-network.ts';
import { exportPlan } from './export-plan.ts';
import { exportTemplate } from './export-template.ts';

export function exportRoutes(admit: Admit): Router {
  return Router()
    .get('/api/plans/:planId/export.:format', async (request, response) => {
      const input = {
        ...request.params,
        version: request.query.version?.toString(),
        table: request.query.table?.toString(),
      };
      send(response, await exportPlan(await admit(request), input));
    })
    .get('/api/networks/:networkId/export.xlsx', async (request, response) => {
      send(response, await exportNetwork(await admit(request), request.params.networkId));
    })
    .get('/api/templates/:name.:format', async (request, response) => {
      await admit(request);
      send(response, exportTemplate(request.params.name, request.params.format));
    });
}

function send(response: Response, { name, format, body }: Download): void {
  const safeName = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ').trim();
  response
    .attachment(`${safeName}.${format}`)
    .set({ 'content-type': MEDIA_TYPES[format], 'cache-control': 'no-store' })
    .end(body);
}
