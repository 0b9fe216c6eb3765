export { MenuSettings as default } from '@/components/settings/MenuSettings';
