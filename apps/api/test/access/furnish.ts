import type { Client } from '../support/api.ts';
import { importTable } from '../support/files.ts';
import { addMember, plannedTeam, startSolve } from '../support/team.ts';

export const FILE = 'site,date,quantity\nA,2025-12-29,3\n';

/** A team with one of everything that has an id. The ids are named as the schema's inputs name them. */
export async function furnishTeam(url: string, receiverUrl: string) {
  const { owner, teamId, networkId, siteIds, scenarioId, planId } = await plannedTeam(url);
  const idOf = async (name: string, input: object, field: string) =>
    (await owner.mutate(name, input, `${field} { id }`))[field].id;
  const clients: Record<string, Client> = { OWNER: owner };
  for (const role of ['PLANNER', 'APPROVER', 'VIEWER']) clients[role] = await addMember(owner, teamId, role);
  await addMember(owner, teamId, 'VIEWER');

  const webhookId = await idOf('webhookCreate', { teamId, url: receiverUrl, events: ['PLAN_APPROVED'] }, 'webhook');
  await clients.PLANNER.mutate('planSubmit', { planId });
  await clients.APPROVER.mutate('planApprove', { planId, version: 1 });
  const lines = [
    { site: 'A', delivered: 0, demand: 5 },
    { site: 'B', delivered: 19 },
  ];
  await owner.mutate('actualsRecord', { planId, period: 1, lines });
  const { operation } = await owner.mutate('transfersSuggest', { planId, period: 1 }, 'operation { transfers { id } }');
  const upload = await owner.fetch(`/api/networks/${networkId}/uploads?fileName=demand.csv`, {
    method: 'POST',
    body: FILE,
  });
  const { team, site } = await owner.query(`{
    team(id: "${teamId}") { members { id } inbox { nodes { id } } webhooks { deliveries { nodes { id } } } }
    site(id: "${siteIds.A}") { stockPoint { id product { id } } } }`);
  const axes = [{ setting: 'FLEET_SIZE', values: [1, 2] }];

  const ids = {
    ...{ teamId, networkId, scenarioId, planId, webhookId },
    planIds: planId,
    subjectId: planId,
    siteId: siteIds.A,
    warehouseId: siteIds.W,
    productId: site.stockPoint.product.id,
    stockPointId: site.stockPoint.id,
    memberId: team.members.at(-1).id,
    notificationIds: team.inbox.nodes[0].id,
    deliveryId: team.webhooks[0].deliveries.nodes[0].id,
    transferId: operation.transfers[0].id,
    uploadId: (await upload.json()).upload.id,
    importId: (await importTable(owner, networkId, 'demand', FILE)).import.id,
    invitationId: await idOf('invitationCreate', { teamId, email: 'guest@example.test', role: 'VIEWER' }, 'invitation'),
    apiKeyId: await idOf('apiKeyCreate', { teamId, name: 'ERP', role: 'VIEWER' }, 'apiKey'),
    threadId: await idOf('threadCreate', { planId, body: 'Why?' }, 'thread'),
    shareLinkId: await idOf('shareLinkCreate', { planId }, 'shareLink'),
    solveId: await startSolve(owner, scenarioId),
    studyId: await idOf('studyStart', { scenarioId, axes, iterations: 10 }, 'study'),
    backtestId: await idOf('backtestStart', { scenarioId, periods: 1, iterations: 10 }, 'backtest'),
  };
  return { clients, ids };
}
