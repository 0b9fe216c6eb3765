export { WebhookSettings as default } from '@/components/channels/WebhookSettings';
