export { TaxSettings as default } from '@/components/pricing/TaxSettings';
