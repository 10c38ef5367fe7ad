-- AlterTable
ALTER TABLE "Demand" ALTER COLUMN "quantity" DROP NOT NULL;
