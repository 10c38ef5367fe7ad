-- AlterTable
ALTER TABLE "Solve" ADD COLUMN     "basePlanId" TEXT,
ADD COLUMN     "baseVersion" INTEGER;

-- CreateIndex
CREATE INDEX "Solve_basePlanId_idx" ON "Solve"("basePlanId");
