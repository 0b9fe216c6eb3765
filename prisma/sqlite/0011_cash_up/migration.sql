ALTER TABLE "Order" ADD COLUMN "settlementId" TEXT;

CREATE TABLE "FloatChange" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "at" DATETIME NOT NULL,
    "actor" TEXT NOT NULL,
    "riderId" TEXT NOT NULL,
    "riderName" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "balance" BIGINT NOT NULL,
    "settlementId" TEXT,
    CONSTRAINT "FloatChange_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "FloatChange_locationId_businessDay_idx" ON "FloatChange"("locationId", "businessDay");
CREATE INDEX "FloatChange_locationId_settlementId_idx" ON "FloatChange"("locationId", "settlementId");

CREATE TABLE "Settlement" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "at" DATETIME NOT NULL,
    "actor" TEXT NOT NULL,
    "riderId" TEXT NOT NULL,
    "riderName" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "orders" JSONB NOT NULL,
    "float" BIGINT NOT NULL,
    "difference" BIGINT,
    "note" TEXT,
    "takenBackAt" DATETIME,
    "takenBackBy" TEXT,
    CONSTRAINT "Settlement_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Settlement_locationId_businessDay_idx" ON "Settlement"("locationId", "businessDay");
