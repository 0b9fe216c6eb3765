-- AlterEnum
ALTER TYPE "OrderAlert" ADD VALUE 'UNDELIVERED';

-- AlterTable
ALTER TABLE "HistoryEntry" ADD COLUMN     "riderIdBefore" TEXT,
ADD COLUMN     "riderName" TEXT;

-- AlterTable
ALTER TABLE "Location" ADD COLUMN     "paceSecondsPerKm" INTEGER NOT NULL DEFAULT 240;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "alertNote" TEXT,
ADD COLUMN     "cancelReason" TEXT,
ADD COLUMN     "cashSettledAt" TIMESTAMP(3),
ADD COLUMN     "geocodedAt" TIMESTAMP(3),
ADD COLUMN     "riderId" TEXT,
ADD COLUMN     "riderName" TEXT,
ADD COLUMN     "stopNumber" INTEGER;

-- CreateTable
CREATE TABLE "Rider" (
    "id" TEXT NOT NULL,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "phone" TEXT,
    "isOnShift" BOOLEAN NOT NULL,
    "linkToken" TEXT NOT NULL,
    "trackerToken" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "removedAt" TIMESTAMP(3),
    "lat" DOUBLE PRECISION,
    "lng" DOUBLE PRECISION,
    "speedMps" DOUBLE PRECISION,
    "accuracyM" DOUBLE PRECISION,
    "positionAt" TIMESTAMP(3),
    "reportedAt" TIMESTAMP(3),

    CONSTRAINT "Rider_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Rider_linkToken_key" ON "Rider"("linkToken");

-- CreateIndex
CREATE UNIQUE INDEX "Rider_trackerToken_key" ON "Rider"("trackerToken");

-- CreateIndex
CREATE INDEX "Rider_locationId_idx" ON "Rider"("locationId");

-- CreateIndex
CREATE INDEX "Order_riderId_paymentMethod_cashSettledAt_idx" ON "Order"("riderId", "paymentMethod", "cashSettledAt");

-- AddForeignKey
ALTER TABLE "Rider" ADD CONSTRAINT "Rider_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location"("id") ON DELETE CASCADE ON UPDATE CASCADE;
