export { BackupSettings as default } from '@/components/backups/BackupSettings';
