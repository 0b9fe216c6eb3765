import { settings } from './settings';

export const BACKUPS = { backups: settings('backups')() };
