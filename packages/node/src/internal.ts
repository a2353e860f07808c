export { isDatabaseUrl } from './databases/connect.ts';
export { withoutPassword } from './databases/passwords.ts';
