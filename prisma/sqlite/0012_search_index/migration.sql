-- The search index. It is derived from "Order", so it is no part of Prisma's schema, and its names
-- are in lower case, which keeps it out of copies between engines. It starts empty.

-- The locations whose orders are indexed. "nextPlacedAt" and "nextId" name the oldest order that
-- the build has not reached, and are null once it is complete.
CREATE TABLE search_location (
    "number" INTEGER PRIMARY KEY,
    "locationId" TEXT NOT NULL UNIQUE REFERENCES "Location" ("id") ON DELETE CASCADE,
    "nextPlacedAt" DATETIME,
    "nextId" TEXT,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL
);

-- FTS5 gives its matches in the order of their keys, so a key is the location's number (17 bits),
-- the hour of placing (22 bits) and a count within that hour (24 bits). Unlike the rowid of
-- "Order", it survives VACUUM.
CREATE TABLE search_row (
    "key" INTEGER PRIMARY KEY,
    "orderId" TEXT NOT NULL UNIQUE,
    "placedAt" DATETIME NOT NULL,
    "searchText" TEXT NOT NULL
);

-- What is indexed for "pizza": the text; its spelling, "_p_i_z_z_a_", in which every letter and pair
-- of letters is a trigram; and its alternate letters, "PZA IZ", whose trigrams span five letters.
-- It is spelled in overlapping pieces, as substr counts from the start each time.
CREATE VIEW search_document AS
SELECT "key", "searchText" || (
    WITH RECURSIVE piece (start, letters) AS (
        SELECT 1, substr("searchText", 1, 504)
        UNION ALL
        SELECT start + 500, substr("searchText", start + 500, 504) FROM piece WHERE length(letters) = 504
    )
    SELECT group_concat((
        WITH RECURSIVE place (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM place WHERE n < length(letters))
        SELECT ' _' || group_concat(letter, '_') || '_ '
            || upper(group_concat(iif(n % 2 = 1, letter, ''), '')) || ' '
            || upper(group_concat(iif(n % 2 = 0, letter, ''), ''))
        FROM (SELECT n, substr(letters, n, 1) AS letter FROM place)
    ), '') FROM piece
) AS "text"
FROM search_row;

CREATE VIRTUAL TABLE search_trigrams USING fts5 (
    "text", content = '', columnsize = 0, detail = none, tokenize = 'trigram case_sensitive 1'
);
-- A deleted entry is taken out of the index's pages, and not merely marked.
INSERT INTO search_trigrams (search_trigrams, rank) VALUES ('secure-delete', 1);

CREATE TRIGGER search_row_added AFTER INSERT ON search_row BEGIN
    INSERT INTO search_trigrams (rowid, "text")
    SELECT "key", "text" FROM search_document WHERE "key" = new."key";
END;

CREATE TRIGGER search_row_removed BEFORE DELETE ON search_row BEGIN
    INSERT INTO search_trigrams (search_trigrams, rowid, "text")
    SELECT 'delete', "key", "text" FROM search_document WHERE "key" = old."key";
END;

-- An order is indexed by inserting it here, as on PostgreSQL.
CREATE VIEW search_entry AS
SELECT "orderId", "locationId", "placedAt", "searchText"
FROM search_row JOIN search_location ON "number" = "key" >> 46;

CREATE TRIGGER search_entry_added INSTEAD OF INSERT ON search_entry BEGIN
    INSERT INTO search_row ("key", "orderId", "placedAt", "searchText")
    SELECT
        coalesce((SELECT max("key") + 1 FROM search_row WHERE "key" BETWEEN hour AND hour + 0xFFFFFF), hour),
        new."orderId", new."placedAt", new."searchText"
    FROM (
        SELECT ("number" << 46) + (max(0, min(unixepoch(new."placedAt") / 3600, 0x3FFFFF)) << 24) AS hour
        FROM search_location WHERE "locationId" = new."locationId"
    );
END;

CREATE TRIGGER search_order_added AFTER INSERT ON "Order" BEGIN
    INSERT INTO search_entry VALUES (new."id", new."locationId", new."placedAt", new."searchText");
END;

CREATE TRIGGER search_order_changed AFTER UPDATE OF "searchText", "placedAt" ON "Order"
WHEN new."searchText" != old."searchText" OR new."placedAt" != old."placedAt" BEGIN
    DELETE FROM search_row WHERE "orderId" = old."id";
    INSERT INTO search_entry VALUES (new."id", new."locationId", new."placedAt", new."searchText");
END;

CREATE TRIGGER search_order_removed AFTER DELETE ON "Order" BEGIN
    DELETE FROM search_row WHERE "orderId" = old."id";
END;
