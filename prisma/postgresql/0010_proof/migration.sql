ALTER TABLE "Location" ADD COLUMN "isDoorPhotoRequired" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "HistoryEntry" ADD COLUMN "doorstep" JSONB;

CREATE TABLE "Proof" (
    "orderId" TEXT NOT NULL,
    "isLeftAtDoor" BOOLEAN NOT NULL,
    "photoState" TEXT NOT NULL,
    "photoId" TEXT,
    "at" TIMESTAMP(3) NOT NULL,
    CONSTRAINT "Proof_pkey" PRIMARY KEY ("orderId"),
    CONSTRAINT "Proof_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "Proof_photoState_at_idx" ON "Proof"("photoState", "at");

CREATE TABLE "ProofPhoto" (
    "orderId" TEXT NOT NULL,
    "jpeg" BYTEA NOT NULL,
    CONSTRAINT "ProofPhoto_pkey" PRIMARY KEY ("orderId"),
    CONSTRAINT "ProofPhoto_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Proof" ("orderId") ON DELETE CASCADE ON UPDATE CASCADE
);
