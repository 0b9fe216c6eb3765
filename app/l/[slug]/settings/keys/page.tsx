export { KeySettings as default } from '@/components/settings/KeySettings';
