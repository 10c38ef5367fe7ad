-- CreateEnum
CREATE TYPE "TransferStatus" AS ENUM ('SUGGESTED', 'ACCEPTED', 'REJECTED');

-- AlterTable
ALTER TABLE "Network" DROP COLUMN "knownUntil";

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "knownUntil" DATE;

-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN     "inStudy" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Operation" (
    "id" TEXT NOT NULL,
    "warehouseId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "startsOn" DATE NOT NULL,
    "actuals" JSONB NOT NULL DEFAULT '{}',
    "version" INTEGER NOT NULL DEFAULT 0,
    "closedAt" TIMESTAMP(3),
    "ledger" JSONB,
    "nextScenarioId" TEXT,

    CONSTRAINT "Operation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Transfer" (
    "id" TEXT NOT NULL,
    "operationId" TEXT NOT NULL,
    "fromSiteId" TEXT NOT NULL,
    "toSiteId" TEXT NOT NULL,
    "quantity" DOUBLE PRECISION NOT NULL,
    "distance" DOUBLE PRECISION NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,
    "reason" TEXT NOT NULL,
    "status" "TransferStatus" NOT NULL DEFAULT 'SUGGESTED',

    CONSTRAINT "Transfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Study" (
    "id" TEXT NOT NULL,
    "networkId" TEXT NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "axes" JSONB NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StudyPoint" (
    "solveId" TEXT NOT NULL,
    "studyId" TEXT NOT NULL,
    "values" DOUBLE PRECISION[],

    CONSTRAINT "StudyPoint_pkey" PRIMARY KEY ("solveId")
);

-- CreateTable
CREATE TABLE "Backtest" (
    "id" TEXT NOT NULL,
    "networkId" TEXT NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "caseId" TEXT NOT NULL,
    "from" DATE NOT NULL,
    "periods" INTEGER NOT NULL,
    "policies" TEXT[],
    "timeLimitSeconds" DOUBLE PRECISION,
    "iterations" INTEGER,
    "seed" INTEGER NOT NULL,
    "threads" INTEGER NOT NULL,
    "runs" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Backtest_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Operation_warehouseId_productId_startsOn_key" ON "Operation"("warehouseId", "productId", "startsOn");

-- CreateIndex
CREATE INDEX "Transfer_operationId_idx" ON "Transfer"("operationId");

-- CreateIndex
CREATE INDEX "Study_networkId_idx" ON "Study"("networkId");

-- CreateIndex
CREATE INDEX "StudyPoint_studyId_idx" ON "StudyPoint"("studyId");

-- CreateIndex
CREATE INDEX "Backtest_networkId_idx" ON "Backtest"("networkId");

-- AddForeignKey
ALTER TABLE "Transfer" ADD CONSTRAINT "Transfer_operationId_fkey" FOREIGN KEY ("operationId") REFERENCES "Operation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StudyPoint" ADD CONSTRAINT "StudyPoint_solveId_fkey" FOREIGN KEY ("solveId") REFERENCES "Solve"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StudyPoint" ADD CONSTRAINT "StudyPoint_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Backtest" ADD CONSTRAINT "Backtest_id_fkey" FOREIGN KEY ("id") REFERENCES "Job"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Backtest" ADD CONSTRAINT "Backtest_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Backtest" ADD CONSTRAINT "Backtest_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "FrozenCase"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
