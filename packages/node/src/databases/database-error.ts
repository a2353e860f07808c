import { brand } from '@mapwright/core/mistakes';

/**
 * A database could not be read. The message names it, without its password. There is no `cause`,
 * since a driver's own error may hold the whole URL.
 */
export class DatabaseError extends Error {
  static {
    brand(this, 'DatabaseError');
  }
}
