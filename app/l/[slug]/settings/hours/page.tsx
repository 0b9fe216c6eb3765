export { HoursSettings as default } from '@/components/pricing/HoursSettings';
