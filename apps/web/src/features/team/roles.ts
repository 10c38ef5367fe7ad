export const roles = [
  { value: 'OWNER', label: 'Owner', hint: 'Does everything, and manages the team.' },
  { value: 'PLANNER', label: 'Planner', hint: 'Edits data, solves, and submits plans.' },
  { value: 'APPROVER', label: 'Approver', hint: 'Reads, comments, and approves plans.' },
  { value: 'VIEWER', label: 'Viewer', hint: 'Reads everything, and changes nothing.' },
] as const;

export function describeRole(role: (typeof roles)[number]['value']): (typeof roles)[number] {
  return roles.find(({ value }) => value === role)!;
}
