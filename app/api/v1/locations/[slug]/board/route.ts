import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { getBoard } from '@/lib/server/features/board/get-board';

export const GET = route(ordersApi.board, ({ scope }) => getBoard(scope));
