// Both engines' clients come from one schema, so SQLite's types stand for both.
import type { Prisma, PrismaClient } from './generated/sqlite/client';

export type * from './generated/sqlite/client';

export type Db = PrismaClient;
export type Tx = Prisma.TransactionClient;
