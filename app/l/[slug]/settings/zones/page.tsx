export { ZoneSettings as default } from '@/components/pricing/ZoneSettings';
