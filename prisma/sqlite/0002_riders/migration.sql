-- AlterTable
ALTER TABLE "HistoryEntry" ADD COLUMN "riderIdBefore" TEXT;
ALTER TABLE "HistoryEntry" ADD COLUMN "riderName" TEXT;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN "alertNote" TEXT;
ALTER TABLE "Order" ADD COLUMN "cancelReason" TEXT;
ALTER TABLE "Order" ADD COLUMN "cashSettledAt" DATETIME;
ALTER TABLE "Order" ADD COLUMN "geocodedAt" DATETIME;
ALTER TABLE "Order" ADD COLUMN "riderId" TEXT;
ALTER TABLE "Order" ADD COLUMN "riderName" TEXT;
ALTER TABLE "Order" ADD COLUMN "stopNumber" INTEGER;

-- CreateTable
CREATE TABLE "Rider" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "phone" TEXT,
    "isOnShift" BOOLEAN NOT NULL,
    "linkToken" TEXT NOT NULL,
    "trackerToken" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "removedAt" DATETIME,
    "lat" REAL,
    "lng" REAL,
    "speedMps" REAL,
    "accuracyM" REAL,
    "positionAt" DATETIME,
    "reportedAt" DATETIME,
    CONSTRAINT "Rider_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Location" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "lat" REAL,
    "lng" REAL,
    "dayStartsAt" TEXT NOT NULL DEFAULT '04:00',
    "prepMinutes" INTEGER NOT NULL DEFAULT 20,
    "travelMinutes" INTEGER NOT NULL DEFAULT 15,
    "paceSecondsPerKm" INTEGER NOT NULL DEFAULT 240,
    "sampleLanguage" TEXT,
    "rushUntil" DATETIME,
    "seq" INTEGER NOT NULL DEFAULT 0,
    "createdAt" DATETIME NOT NULL
);
INSERT INTO "new_Location" ("createdAt", "currency", "dayStartsAt", "id", "lat", "lng", "name", "prepMinutes", "rushUntil", "sampleLanguage", "seq", "slug", "timeZone", "travelMinutes") SELECT "createdAt", "currency", "dayStartsAt", "id", "lat", "lng", "name", "prepMinutes", "rushUntil", "sampleLanguage", "seq", "slug", "timeZone", "travelMinutes" FROM "Location";
DROP TABLE "Location";
ALTER TABLE "new_Location" RENAME TO "Location";
CREATE UNIQUE INDEX "Location_slug_key" ON "Location"("slug");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Rider_linkToken_key" ON "Rider"("linkToken");

-- CreateIndex
CREATE UNIQUE INDEX "Rider_trackerToken_key" ON "Rider"("trackerToken");

-- CreateIndex
CREATE INDEX "Rider_locationId_idx" ON "Rider"("locationId");

-- CreateIndex
CREATE INDEX "Order_riderId_paymentMethod_cashSettledAt_idx" ON "Order"("riderId", "paymentMethod", "cashSettledAt");
