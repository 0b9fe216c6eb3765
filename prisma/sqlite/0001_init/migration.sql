-- CreateTable
CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "setUpAt" DATETIME
);

-- CreateTable
CREATE TABLE "Location" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "lat" REAL,
    "lng" REAL,
    "dayStartsAt" TEXT NOT NULL DEFAULT '04:00',
    "prepMinutes" INTEGER NOT NULL DEFAULT 15,
    "travelMinutes" INTEGER NOT NULL DEFAULT 10,
    "waitMinutes" INTEGER NOT NULL DEFAULT 10,
    "capacity" INTEGER NOT NULL DEFAULT 6,
    "courierMinutes" INTEGER NOT NULL DEFAULT 45,
    "retentionDays" INTEGER,
    "busyMinutes" INTEGER NOT NULL DEFAULT 0,
    "busyUntil" DATETIME,
    "paceSecondsPerKm" INTEGER NOT NULL DEFAULT 240,
    "sampleLanguage" TEXT,
    "rushUntil" DATETIME,
    "seq" INTEGER NOT NULL DEFAULT 0,
    "createdAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Order" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "externalId" TEXT,
    "channelId" TEXT,
    "partnerName" TEXT,
    "displayNumber" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "priority" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "steps" JSONB NOT NULL,
    "rank" TEXT,
    "alert" TEXT,
    "alertNote" TEXT,
    "cancelReason" TEXT,
    "customerName" TEXT,
    "customerPhone" TEXT,
    "addressText" TEXT,
    "addressInstructions" TEXT,
    "addressLat" REAL,
    "addressLng" REAL,
    "table" TEXT,
    "notes" TEXT,
    "allergyNote" TEXT,
    "courierName" TEXT,
    "geocodedAt" DATETIME,
    "riderId" TEXT,
    "riderName" TEXT,
    "stopNumber" INTEGER,
    "cashSettledAt" DATETIME,
    "items" JSONB NOT NULL,
    "removedItems" JSONB NOT NULL,
    "charges" JSONB NOT NULL,
    "currency" TEXT NOT NULL,
    "total" BIGINT NOT NULL,
    "paymentMethod" TEXT,
    "tendered" BIGINT,
    "placedAt" DATETIME NOT NULL,
    "promisedAt" DATETIME NOT NULL,
    "prepMinutes" INTEGER NOT NULL DEFAULT 15,
    "travelMinutes" INTEGER NOT NULL DEFAULT 0,
    "releaseAt" DATETIME,
    "releasedAt" DATETIME,
    "erasedAt" DATETIME,
    "finishedAt" DATETIME,
    "phoneKey" TEXT,
    "createdBy" TEXT NOT NULL,
    "trackingToken" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "weekHour" INTEGER NOT NULL,
    "isOnTime" BOOLEAN,
    "confirmSeconds" INTEGER,
    "startSeconds" INTEGER,
    "cookSeconds" INTEGER,
    "riderSeconds" INTEGER,
    "roadSeconds" INTEGER,
    CONSTRAINT "Order_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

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
    "position" TEXT,
    "positionAtMs" BIGINT,
    "reportedAtMs" BIGINT,
    CONSTRAINT "Rider_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "HistoryEntry" (
    "orderId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "at" DATETIME NOT NULL,
    "actor" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "from" TEXT,
    "to" TEXT,
    "reason" TEXT,
    "fields" TEXT,
    "courierNameBefore" TEXT,
    "riderIdBefore" TEXT,
    "riderName" TEXT,
    "undone" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("orderId", "version"),
    CONSTRAINT "HistoryEntry_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "DayCounter" (
    "locationId" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "last" INTEGER NOT NULL,

    PRIMARY KEY ("locationId", "businessDay"),
    CONSTRAINT "DayCounter_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Event" (
    "locationId" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" DATETIME NOT NULL,
    "type" TEXT NOT NULL,
    "data" TEXT NOT NULL,

    PRIMARY KEY ("locationId", "seq"),
    CONSTRAINT "Event_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "IdempotencyRecord" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT,
    "fingerprint" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "at" DATETIME NOT NULL,
    CONSTRAINT "IdempotencyRecord_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "MenuItem" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "nameKey" TEXT NOT NULL,
    "sku" TEXT,
    "category" TEXT,
    "station" TEXT,
    "price" BIGINT NOT NULL,
    "prepMinutes" INTEGER,
    "modifiers" JSONB NOT NULL,
    "soldOutUntil" DATETIME,
    CONSTRAINT "MenuItem_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Screen" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "view" TEXT NOT NULL,
    "look" JSONB NOT NULL,
    CONSTRAINT "Screen_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Device" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "screenId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "codeExpiresAt" DATETIME,
    CONSTRAINT "Device_screenId_fkey" FOREIGN KEY ("screenId") REFERENCES "Screen" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Printer" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "port" INTEGER NOT NULL,
    "paperMm" INTEGER NOT NULL,
    "station" TEXT,
    "isAuto" BOOLEAN NOT NULL,
    "language" TEXT NOT NULL,
    CONSTRAINT "Printer_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Channel" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "apiUrl" TEXT,
    "apiKey" TEXT,
    "isAutoConfirm" BOOLEAN NOT NULL,
    "rejectedAt" DATETIME,
    "polledTo" DATETIME NOT NULL,
    "nextPollAt" DATETIME NOT NULL,
    "pollError" TEXT,
    "isPollFailureShown" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "Channel_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "channelId" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "note" TEXT,
    "externalId" TEXT,
    "at" DATETIME NOT NULL,
    CONSTRAINT "Delivery_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LedgerEntry" (
    "channelId" TEXT NOT NULL,
    "externalId" TEXT NOT NULL,
    "modifiedAt" DATETIME,
    "status" TEXT NOT NULL,
    "reason" TEXT,
    "digests" JSONB NOT NULL,
    "reference" TEXT,
    "told" JSONB NOT NULL,

    PRIMARY KEY ("channelId", "externalId"),
    CONSTRAINT "LedgerEntry_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Webhook" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "isEnabled" BOOLEAN NOT NULL,
    CONSTRAINT "Webhook_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Job" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "targetId" TEXT NOT NULL,
    "orderId" TEXT,
    "payload" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "runAt" DATETIME NOT NULL,
    "result" TEXT,
    "createdAt" DATETIME NOT NULL,
    CONSTRAINT "Job_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "orderNumber" TEXT,
    "jobId" TEXT,
    "at" DATETIME NOT NULL,
    CONSTRAINT "Notice_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Membership" (
    "userId" TEXT NOT NULL,
    "locationId" TEXT NOT NULL,
    "role" TEXT NOT NULL,

    PRIMARY KEY ("userId", "locationId"),
    CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Membership_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ApiKey" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "hint" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    CONSTRAINT "ApiKey_locationId_fkey" FOREIGN KEY ("locationId") REFERENCES "Location" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Attempt" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "points" INTEGER NOT NULL,
    "expire" DATETIME
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "username" TEXT NOT NULL,
    "isOwner" BOOLEAN NOT NULL DEFAULT false,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" DATETIME,
    "refreshTokenExpiresAt" DATETIME,
    "scope" TEXT,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateIndex
CREATE UNIQUE INDEX "Location_slug_key" ON "Location"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "Order_trackingToken_key" ON "Order"("trackingToken");

-- CreateIndex
CREATE INDEX "Order_locationId_finishedAt_idx" ON "Order"("locationId", "finishedAt");

-- CreateIndex
CREATE INDEX "Order_locationId_placedAt_id_idx" ON "Order"("locationId", "placedAt", "id");

-- CreateIndex
CREATE INDEX "Order_locationId_alert_idx" ON "Order"("locationId", "alert");

-- CreateIndex
CREATE INDEX "Order_locationId_businessDay_idx" ON "Order"("locationId", "businessDay");

-- CreateIndex
CREATE INDEX "Order_riderId_paymentMethod_cashSettledAt_idx" ON "Order"("riderId", "paymentMethod", "cashSettledAt");

-- CreateIndex
CREATE INDEX "Order_releaseAt_idx" ON "Order"("releaseAt");

-- CreateIndex
CREATE INDEX "Order_erasedAt_locationId_placedAt_idx" ON "Order"("erasedAt", "locationId", "placedAt");

-- CreateIndex
CREATE INDEX "Order_locationId_phoneKey_placedAt_idx" ON "Order"("locationId", "phoneKey", "placedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Order_locationId_source_externalId_key" ON "Order"("locationId", "source", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Rider_linkToken_key" ON "Rider"("linkToken");

-- CreateIndex
CREATE UNIQUE INDEX "Rider_trackerToken_key" ON "Rider"("trackerToken");

-- CreateIndex
CREATE INDEX "Rider_locationId_idx" ON "Rider"("locationId");

-- CreateIndex
CREATE INDEX "Event_at_idx" ON "Event"("at");

-- CreateIndex
CREATE INDEX "IdempotencyRecord_locationId_idx" ON "IdempotencyRecord"("locationId");

-- CreateIndex
CREATE INDEX "IdempotencyRecord_at_idx" ON "IdempotencyRecord"("at");

-- CreateIndex
CREATE INDEX "MenuItem_locationId_sku_idx" ON "MenuItem"("locationId", "sku");

-- CreateIndex
CREATE UNIQUE INDEX "MenuItem_locationId_nameKey_key" ON "MenuItem"("locationId", "nameKey");

-- CreateIndex
CREATE INDEX "Screen_locationId_idx" ON "Screen"("locationId");

-- CreateIndex
CREATE UNIQUE INDEX "Device_secretHash_key" ON "Device"("secretHash");

-- CreateIndex
CREATE INDEX "Device_screenId_idx" ON "Device"("screenId");

-- CreateIndex
CREATE INDEX "Printer_locationId_idx" ON "Printer"("locationId");

-- CreateIndex
CREATE UNIQUE INDEX "Channel_token_key" ON "Channel"("token");

-- CreateIndex
CREATE UNIQUE INDEX "Channel_locationId_source_key" ON "Channel"("locationId", "source");

-- CreateIndex
CREATE INDEX "Delivery_channelId_at_idx" ON "Delivery"("channelId", "at");

-- CreateIndex
CREATE INDEX "Delivery_externalId_idx" ON "Delivery"("externalId");

-- CreateIndex
CREATE INDEX "Delivery_status_at_idx" ON "Delivery"("status", "at");

-- CreateIndex
CREATE INDEX "Webhook_locationId_idx" ON "Webhook"("locationId");

-- CreateIndex
CREATE INDEX "Job_status_runAt_idx" ON "Job"("status", "runAt");

-- CreateIndex
CREATE INDEX "Job_lane_status_seq_idx" ON "Job"("lane", "status", "seq");

-- CreateIndex
CREATE INDEX "Job_targetId_createdAt_idx" ON "Job"("targetId", "createdAt");

-- CreateIndex
CREATE INDEX "Job_orderId_idx" ON "Job"("orderId");

-- CreateIndex
CREATE INDEX "Job_locationId_idx" ON "Job"("locationId");

-- CreateIndex
CREATE INDEX "Notice_locationId_idx" ON "Notice"("locationId");

-- CreateIndex
CREATE INDEX "Membership_locationId_idx" ON "Membership"("locationId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_hash_key" ON "ApiKey"("hash");

-- CreateIndex
CREATE INDEX "ApiKey_locationId_idx" ON "ApiKey"("locationId");

-- CreateIndex
CREATE UNIQUE INDEX "User_username_key" ON "User"("username");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");
