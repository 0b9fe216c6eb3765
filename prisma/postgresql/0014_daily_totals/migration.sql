-- Each business day's totals, for reports. They are derived from "Order", so the table's name is in
-- lower case, which keeps it out of copies between engines. Triggers clear a day's totals in the
-- transaction that changes one of its orders, whoever writes it.

-- A running server must not add an order between the listing of the days and the first trigger.
LOCK TABLE "Location", "Order" IN EXCLUSIVE MODE;

CREATE TABLE "daily_totals" (
    "locationId" TEXT NOT NULL,
    "businessDay" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,
    "isDue" BOOLEAN NOT NULL DEFAULT true,
    "period" TEXT,
    "breakdowns" TEXT,
    CONSTRAINT "daily_totals_pkey" PRIMARY KEY ("locationId", "businessDay")
);

CREATE INDEX "daily_totals_isDue_businessDay_idx" ON "daily_totals"("isDue", "businessDay");

INSERT INTO "daily_totals" ("locationId", "businessDay")
SELECT DISTINCT "locationId", "businessDay" FROM "Order";

CREATE FUNCTION daily_totals_clear() RETURNS trigger LANGUAGE plpgsql SET search_path = '' AS $$
BEGIN
    -- Until this function returns. The caller's path may lead to another installation.
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA), true);
    IF TG_TABLE_NAME = 'Location' THEN
        DELETE FROM "daily_totals" WHERE "locationId" = OLD."id";
    ELSIF TG_OP = 'INSERT' THEN
        INSERT INTO "daily_totals" ("locationId", "businessDay")
        SELECT DISTINCT "locationId", "businessDay" FROM added
        ON CONFLICT ("locationId", "businessDay") DO UPDATE
        SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL;
    ELSIF TG_OP = 'UPDATE' THEN
        INSERT INTO "daily_totals" ("locationId", "businessDay")
        SELECT OLD."locationId", OLD."businessDay" UNION SELECT NEW."locationId", NEW."businessDay"
        ON CONFLICT ("locationId", "businessDay") DO UPDATE
        SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL;
    ELSIF TG_OP = 'DELETE' THEN
        UPDATE "daily_totals"
        SET "version" = "daily_totals"."version" + 1, "isDue" = true, "period" = NULL, "breakdowns" = NULL
        WHERE ("locationId", "businessDay") IN (SELECT "locationId", "businessDay" FROM removed);
    ELSE
        TRUNCATE "daily_totals";
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER daily_totals_orders_added AFTER INSERT ON "Order"
REFERENCING NEW TABLE AS added EXECUTE FUNCTION daily_totals_clear();

-- These are the columns that reports read.
CREATE TRIGGER daily_totals_order_changed AFTER UPDATE ON "Order" FOR EACH ROW WHEN ((
    OLD."locationId", OLD."businessDay", OLD."status", OLD."currency", OLD."total", OLD."tip",
    OLD."isOnTime", OLD."confirmSeconds", OLD."startSeconds", OLD."cookSeconds", OLD."riderSeconds",
    OLD."roadSeconds", OLD."readyErrorSeconds", OLD."weekHour", OLD."partnerName", OLD."riderId",
    OLD."riderName", OLD."cancelReason", OLD."items"
) IS DISTINCT FROM (
    NEW."locationId", NEW."businessDay", NEW."status", NEW."currency", NEW."total", NEW."tip",
    NEW."isOnTime", NEW."confirmSeconds", NEW."startSeconds", NEW."cookSeconds", NEW."riderSeconds",
    NEW."roadSeconds", NEW."readyErrorSeconds", NEW."weekHour", NEW."partnerName", NEW."riderId",
    NEW."riderName", NEW."cancelReason", NEW."items"
)) EXECUTE FUNCTION daily_totals_clear();

CREATE TRIGGER daily_totals_orders_removed AFTER DELETE ON "Order"
REFERENCING OLD TABLE AS removed EXECUTE FUNCTION daily_totals_clear();

-- A restore empties "Order" first.
CREATE TRIGGER daily_totals_orders_emptied AFTER TRUNCATE ON "Order"
EXECUTE FUNCTION daily_totals_clear();

CREATE TRIGGER daily_totals_location_removed AFTER DELETE ON "Location"
FOR EACH ROW EXECUTE FUNCTION daily_totals_clear();
