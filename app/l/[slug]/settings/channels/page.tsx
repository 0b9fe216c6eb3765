export { ChannelSettings as default } from '@/components/channels/ChannelSettings';
