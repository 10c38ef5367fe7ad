const OWNERS = ['OWNER'];
const PLANNERS = ['OWNER', 'PLANNER'];
const APPROVERS = ['OWNER', 'APPROVER'];
const COMMENTERS = ['OWNER', 'PLANNER', 'APPROVER'];
export const MEMBERS = [...COMMENTERS, 'VIEWER'];

const allow = (who: string[] | string, fields: string) =>
  fields
    .trim()
    .split(/\s+/)
    .map((field) => [field, who]);

/** Who may use each query, mutation and subscription. It is written apart from the server's own table on purpose. */
export const RULES = Object.fromEntries([
  ...allow('anyone', 'server viewer teams invitation sharedPlan'),
  ...allow('any user', 'teamCreate invitationAccept'),
  ...allow(
    MEMBERS,
    `team network site product scenario solve plan planComparison study backtest import upload inboxMarkRead
     teamChanged solveUpdated studyUpdated backtestUpdated uploadUpdated`,
  ),
  ...allow(COMMENTERS, 'threadCreate commentCreate threadResolve'),
  ...allow(APPROVERS, 'planApprove planRequestChanges'),
  ...allow(
    PLANNERS,
    `networkCreate networkUpdate networkArchive productCreate productUpdate productArchive
     warehouseCreate warehouseUpdate warehouseArchive customerCreate customerUpdate customerArchive sitesUpsert
     demandUpsert demandArchive forecastOverrideSet
     importUndo importPreview fileImport sitesImport demandImport stockImport distancesImport
     scenarioCreate scenarioFork scenarioUpdate scenarioArchive solveStart solveStop solveCancel
     studyStart studyCancel backtestStart backtestCancel
     planPreview planSave planRestore planCopy planRename planSolve planSubmit planWithdraw shareLinkCreate shareLinkRevoke
     transferDecide actualsRecord actualsImport transfersSuggest periodClose`,
  ),
  ...allow(
    OWNERS,
    `teamUpdate invitationCreate invitationRevoke memberUpdate memberRemove apiKeyCreate apiKeyRevoke
     webhookCreate webhookDeliveryRetry webhookDelete`,
  ),
]);

/** Fields of a team that are null for all but its owners. */
export const OWNERS_FIELDS = ['invitations', 'apiKeys', 'webhooks'];

/** Fields below the root that take an id, with a selection that would show what the id leads to. */
export const ID_FILTERS = {
  'Network.defaultSettings': 'horizon',
  'Network.demand': 'totalCount',
  'Network.forecast': 'startsOn',
  'Network.plans': 'totalCount',
  'Site.stockPoint': 'id',
  'Team.auditLog': 'totalCount',
};

/** What a stranger's queries must never lead to. */
export const PRIVATE_TYPES = ['Team', 'User', 'Network', 'Site', 'Scenario', 'Plan', 'PlanVersion', 'Thread'];
