ALTER TABLE "Location" ADD COLUMN "isDoorPhotoRequired" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "HistoryEntry" ADD COLUMN "doorstep" JSONB;

CREATE TABLE "Proof" (
    "orderId" TEXT NOT NULL PRIMARY KEY,
    "isLeftAtDoor" BOOLEAN NOT NULL,
    "photoState" TEXT NOT NULL,
    "photoId" TEXT,
    "at" DATETIME NOT NULL,
    CONSTRAINT "Proof_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "Proof_photoState_at_idx" ON "Proof"("photoState", "at");

CREATE TABLE "ProofPhoto" (
    "orderId" TEXT NOT NULL PRIMARY KEY,
    "jpeg" BLOB NOT NULL,
    CONSTRAINT "ProofPhoto_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Proof" ("orderId") ON DELETE CASCADE ON UPDATE CASCADE
);
