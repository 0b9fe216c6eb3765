export { ScreenSettings as default } from '@/components/settings/ScreenSettings';
