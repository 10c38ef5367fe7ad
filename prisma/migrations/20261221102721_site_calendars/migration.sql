-- AlterTable
ALTER TABLE "Site" ADD COLUMN     "openCycle" INTEGER,
ADD COLUMN     "openFrom" DATE;
