export { DispatchSettings as default } from '@/components/dispatch/DispatchSettings';
