export { TextSettings as default } from '@/components/texts/TextSettings';
