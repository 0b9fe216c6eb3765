import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { getBoard } from '@/lib/server/orders/get-board';

export const GET = route(ordersApi.board, ({ scope }) => getBoard(scope));
