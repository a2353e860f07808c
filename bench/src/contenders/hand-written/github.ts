import type { Json } from '../../records.ts';
import { date, flag, list, number, text } from './checks.ts';

class Account {
  id!: number;
  login!: string;
  siteAdmin!: boolean;
}
class Label {
  name!: string;
  color!: string;
}
class Repository {
  fullName!: string;
  description!: string | null;
  owner!: Account;
  createdAt!: Date;
}
class PullRequest {
  number!: number;
  title!: string;
  body!: string | null;
  user!: Account;
  labels!: Label[];
  branch!: string;
  createdAt!: Date;
  closedAt!: Date | null;
  additions!: number;
}
class PullRequestEvent {
  action!: string;
  pullRequest!: PullRequest;
  repository!: Repository;
  sender!: Account;
}

function toAccount(source: Json): Account {
  const account = new Account();
  account.id = number(source.id);
  account.login = text(source.login);
  account.siteAdmin = flag(source.site_admin);
  return account;
}

function toLabel(source: Json): Label {
  const label = new Label();
  label.name = text(source.name);
  label.color = text(source.color);
  return label;
}

function toRepository(source: Json): Repository {
  const repository = new Repository();
  repository.fullName = text(source.full_name);
  repository.description = source.description === null ? null : text(source.description);
  repository.owner = toAccount(source.owner);
  repository.createdAt = date(source.created_at);
  return repository;
}

function toPullRequest(source: Json): PullRequest {
  const request = new PullRequest();
  request.number = number(source.number);
  request.title = text(source.title);
  request.body = source.body === null ? null : text(source.body);
  request.user = toAccount(source.user);
  request.labels = list(source.labels).map(toLabel);
  request.branch = text(source.head?.ref);
  request.createdAt = date(source.created_at);
  request.closedAt = source.closed_at === null ? null : date(source.closed_at);
  request.additions = number(source.additions);
  return request;
}

export function toEvent(source: Json): PullRequestEvent {
  const event = new PullRequestEvent();
  event.action = text(source.action);
  event.pullRequest = toPullRequest(source.pull_request);
  event.repository = toRepository(source.repository);
  event.sender = toAccount(source.sender);
  return event;
}
