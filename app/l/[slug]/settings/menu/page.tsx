export { MenuSettings as default } from '@/components/menu/MenuSettings';
