ALTER TABLE "Printer" ADD COLUMN "codePage" TEXT NOT NULL DEFAULT 'cp437';
-- Printers were sent whichever of Epson's code pages had a letter, and some cannot print pictures.
UPDATE "Printer" SET "codePage" = 'epson';
