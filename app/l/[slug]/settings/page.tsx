export { LocationSettings as default } from '@/components/settings/LocationSettings';
