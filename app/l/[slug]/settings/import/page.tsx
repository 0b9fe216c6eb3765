export { ImportSettings as default } from '@/components/imports/ImportSettings';
