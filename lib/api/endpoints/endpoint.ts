import type { z } from 'zod';
import type { Permission } from '@/lib/domain/roles';

export type LinkAccess = 'rider-link' | 'tracker-link' | 'order-link' | 'channel-link';

/**
 * Who may call: anyone, any signed-in person, the owner, the owner or a monitoring system, whoever
 * holds a permission at the location in the path, or whoever knows the token in the path. There is
 * no default.
 */
export type Access = 'public' | 'person' | 'owner' | 'monitor' | Permission | LinkAccess;

export function isLinkAccess(access: Access): access is LinkAccess {
  return access.endsWith('-link');
}

/** One route of the contract. The guard, the parser and the OpenAPI document all read this. */
export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below /api/v1. */
  path: string;
  summary: string;
  access: Access;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** For a body that the handler reads for itself, byte for byte. */
  maxFileBytes?: number;
  /** Without one, success is 204. */
  reply?: z.ZodType;
  /** Success is 201. */
  creates?: true;
  /** When the reply is not JSON. */
  mediaType?: string;
}

export const API_ROOT = '/api/v1';

export function successStatus({ reply, creates }: Endpoint): number {
  if (!reply) return 204;
  return creates ? 201 : 200;
}
