ALTER TABLE "Location" ADD COLUMN "country" TEXT;
ALTER TABLE "Location" ADD COLUMN "reindexCursor" TEXT;
-- Phone numbers cannot be parsed in SQL, so the server is left to do it.
UPDATE "Location" SET "reindexCursor" = '';

ALTER TABLE "Order" ADD COLUMN "deliveryProblem" TEXT;
ALTER TABLE "Order" ADD COLUMN "ticketChanges" JSONB;
ALTER TABLE "Order" ADD COLUMN "isTicketChanged" BOOLEAN NOT NULL DEFAULT false;
DROP INDEX "Order_locationId_source_externalId_key";
CREATE UNIQUE INDEX "Order_locationId_source_externalId_createdBy_key" ON "Order"("locationId", "source", "externalId", "createdBy");
CREATE INDEX "Order_locationId_displayNumber_finishedAt_idx" ON "Order"("locationId", "displayNumber", "finishedAt");
CREATE INDEX "Order_locationId_isTicketChanged_finishedAt_idx" ON "Order"("locationId", "isTicketChanged", "finishedAt");

-- A failed delivery that is still out is marked, even if its alarm was silenced.
UPDATE "Order" SET "deliveryProblem" = (
  SELECT "reason" FROM "HistoryEntry"
  WHERE "orderId" = "Order"."id" AND "type" IN ('undelivered', 'moved', 'undone')
    AND ("type" = 'undelivered' OR "to" = 'PICKED_UP')
  ORDER BY "version" DESC LIMIT 1
) WHERE "status" = 'PICKED_UP' AND "id" IN (SELECT "orderId" FROM "HistoryEntry" WHERE "type" = 'undelivered');

-- An order whose delivery was undone after its cash was settled is owed by whoever delivers it next.
UPDATE "Order" SET "cashSettledAt" = NULL WHERE "cashSettledAt" IS NOT NULL AND "status" <> 'DELIVERED';

ALTER TABLE "HistoryEntry" ADD COLUMN "before" JSONB;

DROP INDEX "MenuItem_locationId_nameKey_key";
ALTER TABLE "MenuItem" DROP COLUMN "nameKey";
ALTER TABLE "MenuItem" ADD COLUMN "writtenIn" TEXT;

CREATE TABLE "Printout" (
    "orderId" TEXT NOT NULL,
    "printerId" TEXT NOT NULL,
    "ticket" JSONB,

    CONSTRAINT "Printout_pkey" PRIMARY KEY ("orderId", "printerId"),
    CONSTRAINT "Printout_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Printout_printerId_fkey" FOREIGN KEY ("printerId") REFERENCES "Printer" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Printout_printerId_idx" ON "Printout"("printerId");
-- Tickets that are on paper, or queued. An empty object says that the wording was not kept.
INSERT INTO "Printout" ("orderId", "printerId", "ticket")
SELECT "Order"."id", "Printer"."id", max(CASE WHEN "Job"."result" = 'Sent' THEN '{}' END)::jsonb
FROM "Job"
JOIN "Order" ON "Order"."id" = "Job"."orderId"
JOIN "Printer" ON "Printer"."id" = "Job"."targetId"
WHERE "Job"."kind" = 'print'
GROUP BY "Order"."id", "Printer"."id";

CREATE INDEX "Job_status_targetId_runAt_idx" ON "Job"("status", "targetId", "runAt");

ALTER TABLE "Membership" ADD COLUMN "needsPassword" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "User" ADD COLUMN "passwordSetBy" TEXT;
UPDATE "User" SET "passwordSetBy" = 'unknown' WHERE NOT "isOwner";
