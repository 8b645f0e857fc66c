import { GetApprovalHandler, ListApprovalsHandler } from './approvals.query';
import { DecideApprovalHandler } from './decide-approval.command';
import { RequestApprovalHandler } from './request-approval.command';

export { APPROVAL_STATUSES, type ApprovalView, type Decision } from './approval-view';
export { GetApproval, ListApprovals } from './approvals.query';
export { DecideApproval } from './decide-approval.command';
export { RequestApproval } from './request-approval.command';

export const APPROVAL_HANDLERS = [
  DecideApprovalHandler,
  GetApprovalHandler,
  ListApprovalsHandler,
  RequestApprovalHandler,
];
export { restatementsDue } from './restatements-due';
