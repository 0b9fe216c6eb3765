export { PeopleSettings as default } from '@/components/settings/PeopleSettings';
