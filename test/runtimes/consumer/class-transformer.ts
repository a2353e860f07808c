// oxlint-disable-next-line import/no-unassigned-import -- `@Type` needs the global that it installs
import 'reflect-metadata';
// The decorators are the real ones, so they write to the copy of the storage that the app resolves.
import { Exclude, Expose, Type } from 'class-transformer';
import { instanceToPlain, plainToInstance } from 'mapwright/class-transformer';

class Team {
  title?: string;
  @Exclude() token?: string;
}

class Account {
  @Expose({ name: 'user_name' }) name?: string;
  @Exclude() password?: string;
  @Type(() => Team) team!: Team;
}

export function observeClassTransformer(): object {
  const source = {
    user_name: 'ops',
    password: 'forged',
    team: { title: 'Night', token: 'forged' },
  };
  const read = plainToInstance(Account, source);
  const withSecrets = plainToInstance(Account, source);
  withSecrets.password = 'secret';
  withSecrets.team.token = 'secret';
  return {
    areInstances: [read instanceof Account, read.team instanceof Team],
    read,
    written: instanceToPlain(withSecrets),
  };
}
