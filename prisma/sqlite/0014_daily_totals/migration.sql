-- Each business day's totals, for reports. They are derived from "Order", so the table's name is in
-- lower case, which keeps it out of copies between engines. Triggers clear a day's totals in the
-- transaction that changes one of its orders, whoever writes it.
CREATE TABLE "daily_totals" (
    "locationId" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,
    "isDue" BOOLEAN NOT NULL DEFAULT true,
    "period" TEXT,
    "breakdowns" TEXT,
    PRIMARY KEY ("locationId", "businessDay")
);

CREATE INDEX "daily_totals_isDue_businessDay_idx" ON "daily_totals"("isDue", "businessDay");

INSERT INTO "daily_totals" ("locationId", "businessDay")
SELECT DISTINCT "locationId", "businessDay" FROM "Order";

CREATE TRIGGER daily_totals_order_added AFTER INSERT ON "Order" BEGIN
    INSERT INTO "daily_totals" ("locationId", "businessDay")
    VALUES (new."locationId", new."businessDay")
    ON CONFLICT ("locationId", "businessDay") DO UPDATE
    SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL;
END;

-- These are the columns that reports read.
CREATE TRIGGER daily_totals_order_changed AFTER UPDATE ON "Order" WHEN (
    old."locationId", old."businessDay", old."status", old."currency", old."total", old."tip",
    old."isOnTime", old."confirmSeconds", old."startSeconds", old."cookSeconds", old."riderSeconds",
    old."roadSeconds", old."readyErrorSeconds", old."weekHour", old."partnerName", old."riderId",
    old."riderName", old."cancelReason", old."items"
) IS NOT (
    new."locationId", new."businessDay", new."status", new."currency", new."total", new."tip",
    new."isOnTime", new."confirmSeconds", new."startSeconds", new."cookSeconds", new."riderSeconds",
    new."roadSeconds", new."readyErrorSeconds", new."weekHour", new."partnerName", new."riderId",
    new."riderName", new."cancelReason", new."items"
) BEGIN
    INSERT INTO "daily_totals" ("locationId", "businessDay")
    VALUES (old."locationId", old."businessDay"), (new."locationId", new."businessDay")
    ON CONFLICT ("locationId", "businessDay") DO UPDATE
    SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL;
END;

CREATE TRIGGER daily_totals_order_removed AFTER DELETE ON "Order" BEGIN
    UPDATE "daily_totals"
    SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL
    WHERE "locationId" = old."locationId" AND "businessDay" = old."businessDay";
END;

CREATE TRIGGER daily_totals_location_removed AFTER DELETE ON "Location" BEGIN
    DELETE FROM "daily_totals" WHERE "locationId" = old."id";
END;
