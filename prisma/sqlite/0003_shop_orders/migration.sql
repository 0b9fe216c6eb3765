ALTER TABLE "Order" ADD COLUMN "amountPaid" BIGINT;
ALTER TABLE "Order" ADD COLUMN "paymentLabel" TEXT;
ALTER TABLE "Order" ADD COLUMN "isDayOnly" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Order" ADD COLUMN "unusedDate" TEXT;

ALTER TABLE "Channel" ADD COLUMN "pollFinding" JSONB;
ALTER TABLE "Channel" ADD COLUMN "webhooksCheckedAt" DATETIME;
ALTER TABLE "Channel" ADD COLUMN "webhookFault" TEXT;
ALTER TABLE "Channel" ADD COLUMN "paymentMethods" JSONB;
ALTER TABLE "Channel" ADD COLUMN "slotFields" JSONB;
