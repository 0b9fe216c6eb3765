ALTER TABLE "Order" ADD COLUMN "isImported" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "TextSettings" (
    "locationId" TEXT NOT NULL PRIMARY KEY,
    "account" JSONB NOT NULL,
    "secret" TEXT NOT NULL,
    "preferences" JSONB NOT NULL,
    "countedDay" TEXT NOT NULL DEFAULT '',
    "count" INTEGER NOT NULL DEFAULT 0,
    "cappedDay" TEXT,
    CONSTRAINT "TextSettings_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Text" (
    "orderId" TEXT NOT NULL,
    "occasion" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "reason" TEXT,
    "code" TEXT,
    "body" TEXT,
    "at" DATETIME NOT NULL,
    PRIMARY KEY ("orderId", "occasion"),
    CONSTRAINT "Text_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "TextBlock" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    CONSTRAINT "TextBlock_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "TextBlock_locationId_idx" ON "TextBlock"("locationId");
