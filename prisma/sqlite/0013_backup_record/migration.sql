-- CreateTable
CREATE TABLE "Backup" (
    "serverId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "takenAt" DATETIME NOT NULL,
    "bytes" BIGINT NOT NULL,
    "host" TEXT NOT NULL,
    "folder" TEXT NOT NULL,
    "copyFolder" TEXT,
    "isCopied" BOOLEAN NOT NULL DEFAULT false,
    "copyReason" TEXT,
    "copyDetail" TEXT,

    PRIMARY KEY ("serverId", "name")
);

-- CreateTable
CREATE TABLE "BackupState" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "leaseId" TEXT,
    "leaseUntil" DATETIME,
    "startedAt" DATETIME,
    "failedAt" DATETIME,
    "failureReason" TEXT,
    "failureDetail" TEXT,
    "isBackupNoticed" BOOLEAN NOT NULL DEFAULT false,
    "isCopyNoticed" BOOLEAN NOT NULL DEFAULT false
);
