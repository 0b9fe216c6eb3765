export { PrinterSettings as default } from '@/components/settings/PrinterSettings';
