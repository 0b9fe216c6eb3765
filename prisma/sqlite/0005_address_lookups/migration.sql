-- CreateTable
CREATE TABLE "AddressLookup" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "orderId" TEXT,
    "isAnswered" BOOLEAN NOT NULL DEFAULT false,
    "lat" REAL,
    "lng" REAL,
    "attempts" INTEGER NOT NULL,
    "askAgainAt" DATETIME NOT NULL,
    CONSTRAINT "AddressLookup_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "AddressLookup_locationId_orderId_idx" ON "AddressLookup"("locationId", "orderId");

-- CreateIndex
CREATE INDEX "AddressLookup_askAgainAt_idx" ON "AddressLookup"("askAgainAt");
