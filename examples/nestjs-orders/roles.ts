import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';

interface Request {
  readonly headers: { readonly authorization?: string };
  roles?: string[];
}

/** Stands in for authentication. A real application verifies the token. */
const ROLES_BY_HEADER = new Map([['Bearer staff', ['staff']]]);

/** The route is for callers with one of these roles. */
export const Roles = Reflector.createDecorator<string[]>();

@Injectable()
export class RolesGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<Request>();
    const roles = (request.roles = ROLES_BY_HEADER.get(request.headers.authorization ?? '') ?? []);
    const needed = this.reflector.get<string[] | undefined>(Roles, context.getHandler());
    return !needed || needed.some((role) => roles.includes(role));
  }
}

/** Guards run before interceptors, so a response has the fields that the caller's roles may see. */
export function groupsOfCaller(context: ExecutionContext): { groups: string[] } {
  return { groups: context.switchToHttp().getRequest<Request>().roles ?? [] };
}
