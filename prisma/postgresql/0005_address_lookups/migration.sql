-- CreateTable
CREATE TABLE "AddressLookup" (
    "id" TEXT NOT NULL,
    "locationId" TEXT NOT NULL,
    "orderId" TEXT,
    "isAnswered" BOOLEAN NOT NULL DEFAULT false,
    "lat" DOUBLE PRECISION,
    "lng" DOUBLE PRECISION,
    "attempts" INTEGER NOT NULL,
    "askAgainAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "AddressLookup_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AddressLookup_locationId_orderId_idx" ON "AddressLookup"("locationId", "orderId");

-- CreateIndex
CREATE INDEX "AddressLookup_askAgainAt_idx" ON "AddressLookup"("askAgainAt");

-- AddForeignKey
ALTER TABLE "AddressLookup" ADD CONSTRAINT "AddressLookup_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location"("id") ON DELETE CASCADE ON UPDATE CASCADE;
