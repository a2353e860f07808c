import { enumOf, epochSeconds, MapField, Model } from 'mapwright';
import { Min } from 'mapwright/validators';

@Model({ naming: 'snake_case', required: true })
class GitHubObject {}

export class Account extends GitHubObject {
  @MapField(Number) id!: number;
  @MapField({ src: 'login', type: String }) name!: string;
  @MapField({ src: 'html_url', type: URL }) profile!: URL;
}

export class Repository extends GitHubObject {
  @MapField(String) fullName!: string;
  @MapField({ src: 'private', type: Boolean }) isPrivate!: boolean;
  @MapField({ src: 'owner.login', type: String }) owner!: string;

  // Push events send these two as seconds since 1970. All other events send ISO text.
  @MapField(Date)
  @MapField({ source: 'push', type: epochSeconds })
  createdAt!: Date;

  @MapField(Date)
  @MapField({ source: 'push', type: epochSeconds })
  pushedAt!: Date;
}

export class Label extends GitHubObject {
  @MapField(String) name!: string;
  @MapField({
    src: 'color',
    type: String,
    transformer: (hex) => `#${hex}`,
    reverser: (css) => css.slice(1),
  })
  cssColor!: string;
}

export class Issue extends GitHubObject {
  @MapField(Number) @Min(1) number!: number;
  @MapField(String) title!: string;
  @MapField({ src: 'user', type: Account }) author!: Account;
  @MapField({ type: enumOf(['open', 'closed']), required: false }) state?: 'open' | 'closed';
  @MapField({ type: [Label], required: false }) labels?: Label[];
  @MapField(Date) createdAt!: Date;
  @MapField({ type: Date, nullable: true }) closedAt!: Date | null;
}

export class PullRequest extends Issue {
  @MapField({ src: 'head.ref', type: String }) branch!: string;
  @MapField({ src: 'base.ref', type: String }) targetBranch!: string;
  @MapField(Number) additions!: number;
  @MapField(Number) deletions!: number;
}

export class Commit extends GitHubObject {
  @MapField({ src: 'id', type: String }) sha!: string;
  @MapField(String) message!: string;
  @MapField({ src: 'author.name', type: String }) author!: string;
  @MapField({ src: 'timestamp', type: Date }) committedAt!: Date;
}

export abstract class WebhookEvent extends GitHubObject {
  @MapField(Repository) repository!: Repository;
  @MapField(Account) sender!: Account;

  abstract summary(): string;
}

export class IssuesEvent extends WebhookEvent {
  @MapField(String) action!: string;
  @MapField(Issue) issue!: Issue;

  summary(): string {
    return `${this.sender.name} ${this.action} #${this.issue.number}, "${this.issue.title}"`;
  }
}

export class PullRequestEvent extends WebhookEvent {
  @MapField(String) action!: string;
  @MapField(PullRequest) pullRequest!: PullRequest;

  summary(): string {
    const { branch, targetBranch, additions, deletions } = this.pullRequest;
    return `${this.sender.name} ${this.action} ${branch} -> ${targetBranch} (+${additions} -${deletions})`;
  }
}

export class PushEvent extends WebhookEvent {
  @MapField(String) ref!: string;
  @MapField([Commit]) commits!: Commit[];

  summary(): string {
    return `${this.sender.name} pushed to ${this.ref} at ${this.repository.pushedAt.toISOString()}`;
  }
}
