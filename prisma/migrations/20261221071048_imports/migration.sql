-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL,
    "networkId" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "size" INTEGER,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UploadChunk" (
    "uploadId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "UploadChunk_pkey" PRIMARY KEY ("uploadId","position")
);

-- CreateTable
CREATE TABLE "Import" (
    "id" TEXT NOT NULL,
    "networkId" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "report" JSONB NOT NULL,
    "changes" JSONB NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "undoneAt" TIMESTAMP(3),

    CONSTRAINT "Import_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportedDemand" (
    "id" SERIAL NOT NULL,
    "importId" TEXT NOT NULL,
    "stockPointId" TEXT NOT NULL,
    "cells" JSON NOT NULL,

    CONSTRAINT "ImportedDemand_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportedDistances" (
    "importId" TEXT NOT NULL,
    "siteId" TEXT NOT NULL,
    "toSiteIds" TEXT[],
    "distances" DOUBLE PRECISION[],

    CONSTRAINT "ImportedDistances_pkey" PRIMARY KEY ("importId","siteId")
);

-- CreateTable
CREATE TABLE "ImportMapping" (
    "networkId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "mapping" JSONB NOT NULL,

    CONSTRAINT "ImportMapping_pkey" PRIMARY KEY ("networkId","kind")
);

-- CreateIndex
CREATE INDEX "Upload_networkId_idx" ON "Upload"("networkId");

-- CreateIndex
CREATE INDEX "Import_networkId_idx" ON "Import"("networkId");

-- CreateIndex
CREATE INDEX "ImportedDemand_importId_idx" ON "ImportedDemand"("importId");

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_networkId_fkey" FOREIGN KEY ("networkId") REFERENCES "Network"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UploadChunk" ADD CONSTRAINT "UploadChunk_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Import" ADD CONSTRAINT "Import_networkId_fkey" FOREIGN KEY ("networkId") REFERENCES "Network"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedDemand" ADD CONSTRAINT "ImportedDemand_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedDistances" ADD CONSTRAINT "ImportedDistances_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportMapping" ADD CONSTRAINT "ImportMapping_networkId_fkey" FOREIGN KEY ("networkId") REFERENCES "Network"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
