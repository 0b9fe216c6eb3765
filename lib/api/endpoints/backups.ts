import { z } from 'zod';
import { backupStatus } from '../backups';
import type { Endpoint } from './endpoint';

export const backupsApi = {
  status: {
    method: 'GET',
    path: '/backups',
    summary: 'See the last good backup, its copy, and any failure',
    access: 'owner',
    reply: backupStatus,
  },
  start: {
    method: 'POST',
    path: '/backups',
    summary: 'Start a backup, unless one is being taken',
    access: 'owner',
  },
  download: {
    method: 'GET',
    path: '/backups/latest',
    summary: 'Download the last good backup, or a new one if this server does not hold that',
    access: 'owner',
    reply: z.string().meta({ format: 'binary' }),
    mediaType: 'application/gzip',
  },
} as const satisfies Record<string, Endpoint>;
