ALTER TABLE "Location" ADD COLUMN "taxPercent" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "Location" ADD COLUMN "isTaxIncluded" BOOLEAN NOT NULL DEFAULT true;
ALTER TABLE "Location" ADD COLUMN "openingHours" JSONB;

ALTER TABLE "Order" ADD COLUMN "tip" BIGINT NOT NULL DEFAULT 0;
ALTER TABLE "Order" ADD COLUMN "includedTaxPercent" DOUBLE PRECISION;

ALTER TABLE "MenuItem" ADD COLUMN "sizes" JSONB;
ALTER TABLE "MenuItem" ADD COLUMN "optionGroupIds" JSONB;
ALTER TABLE "MenuItem" ADD COLUMN "position" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "OptionGroup" (
    "id" TEXT NOT NULL,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "min" INTEGER NOT NULL,
    "max" INTEGER,
    "options" JSONB NOT NULL,
    "writtenIn" TEXT NOT NULL,
    CONSTRAINT "OptionGroup_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "OptionGroup_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "OptionGroup_locationId_idx" ON "OptionGroup"("locationId");

CREATE TABLE "Zone" (
    "id" TEXT NOT NULL,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fee" BIGINT NOT NULL,
    "minimum" BIGINT NOT NULL,
    "writtenIn" TEXT NOT NULL,
    "area" JSONB NOT NULL,
    CONSTRAINT "Zone_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Zone_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Zone_locationId_idx" ON "Zone"("locationId");
