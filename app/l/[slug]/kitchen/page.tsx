export { Kitchen as default } from '@/components/kitchen/Kitchen';
