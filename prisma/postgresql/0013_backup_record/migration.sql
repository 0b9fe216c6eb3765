-- CreateTable
CREATE TABLE "Backup" (
    "serverId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "takenAt" TIMESTAMP(3) NOT NULL,
    "bytes" BIGINT NOT NULL,
    "host" TEXT NOT NULL,
    "folder" TEXT NOT NULL,
    "copyFolder" TEXT,
    "isCopied" BOOLEAN NOT NULL DEFAULT false,
    "copyReason" TEXT,
    "copyDetail" TEXT,

    CONSTRAINT "Backup_pkey" PRIMARY KEY ("serverId", "name")
);

-- CreateTable
CREATE TABLE "BackupState" (
    "id" INTEGER NOT NULL,
    "leaseId" TEXT,
    "leaseUntil" TIMESTAMP(3),
    "startedAt" TIMESTAMP(3),
    "failedAt" TIMESTAMP(3),
    "failureReason" TEXT,
    "failureDetail" TEXT,
    "isBackupNoticed" BOOLEAN NOT NULL DEFAULT false,
    "isCopyNoticed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "BackupState_pkey" PRIMARY KEY ("id")
);
