-- The search index. It is derived from "Order", so it is no part of Prisma's schema, and its names
-- are in lower case, which keeps it out of copies between engines. It starts empty. The trigram
-- index itself needs an extension that may be missing, so a server adds it as it starts.

-- The locations whose orders are indexed. "nextPlacedAt" and "nextId" name the oldest order that
-- the build has not reached, and are null once it is complete.
CREATE TABLE search_location (
    "locationId" TEXT PRIMARY KEY,
    "nextPlacedAt" TIMESTAMP(3),
    "nextId" TEXT,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL
);

-- A table of its own, since a move writes a new version of its order into every index of "Order".
CREATE TABLE search_entry (
    "orderId" TEXT PRIMARY KEY,
    "locationId" TEXT NOT NULL,
    "placedAt" TIMESTAMP(3) NOT NULL,
    "searchText" TEXT NOT NULL,
    -- For "pizza": "QpQiQzQzQaQ", in which every letter and pair of letters is a trigram, and its
    -- alternate letters, "pza iz", whose trigrams span five letters. In the encoding SQL_ASCII a dot
    -- matches one byte, so a letter is matched with the bytes that continue it.
    "spelling" TEXT GENERATED ALWAYS AS (
        'Q' || regexp_replace("searchText", '.[\x80-\xBF]*', '\&Q', 'g')
        || ' ' || regexp_replace("searchText", '(.[\x80-\xBF]*)(?:.[\x80-\xBF]*)?', '\1', 'g')
        || ' ' || regexp_replace("searchText", '.[\x80-\xBF]*(.[\x80-\xBF]*)?', '\1', 'g')
    ) STORED,
    -- A trigram index gives its matches in no order, so it is asked for one month at a time.
    "month" TEXT[] GENERATED ALWAYS AS (
        ARRAY["locationId" || ' ' || (date_part('year', "placedAt") * 12 + date_part('month', "placedAt"))::int::text]
    ) STORED
);

CREATE FUNCTION search_follow() RETURNS trigger LANGUAGE plpgsql SET search_path = '' AS $$
BEGIN
    -- Until this function returns. The caller's path may lead to another installation.
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA), true);
    IF TG_OP = 'TRUNCATE' THEN
        TRUNCATE search_location, search_entry;
    ELSIF TG_TABLE_NAME = 'Location' THEN
        DELETE FROM search_location WHERE "locationId" = OLD."id";
    ELSE
        IF TG_OP != 'INSERT' THEN
            DELETE FROM search_entry WHERE "orderId" = OLD."id";
        END IF;
        IF TG_OP != 'DELETE' THEN
            INSERT INTO search_entry ("orderId", "locationId", "placedAt", "searchText")
            SELECT NEW."id", NEW."locationId", NEW."placedAt", NEW."searchText"
            FROM search_location WHERE "locationId" = NEW."locationId";
        END IF;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER search_order_added_or_removed AFTER INSERT OR DELETE ON "Order"
FOR EACH ROW EXECUTE FUNCTION search_follow();

CREATE TRIGGER search_order_changed AFTER UPDATE OF "searchText", "placedAt" ON "Order"
FOR EACH ROW WHEN (NEW."searchText" != OLD."searchText" OR NEW."placedAt" != OLD."placedAt")
EXECUTE FUNCTION search_follow();

-- A restore empties "Order" first. The index is then built again, in the background.
CREATE TRIGGER search_orders_emptied AFTER TRUNCATE ON "Order"
EXECUTE FUNCTION search_follow();

CREATE TRIGGER search_location_removed AFTER DELETE ON "Location"
FOR EACH ROW EXECUTE FUNCTION search_follow();
