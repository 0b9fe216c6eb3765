ALTER TABLE "Location" ADD COLUMN "phone" TEXT;

ALTER TABLE "Order" ADD COLUMN "redelivery" TEXT;
ALTER TABLE "Order" ADD COLUMN "hadFailedDelivery" BOOLEAN NOT NULL DEFAULT false;
