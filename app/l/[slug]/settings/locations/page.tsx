export { LocationsSettings as default } from '@/components/settings/LocationsSettings';
