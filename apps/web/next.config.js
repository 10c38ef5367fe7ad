/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  // `npm run typecheck` checks types, several times faster.
  typescript: { ignoreBuildErrors: true },
  // A fixed id gives the same files for the same source.
  generateBuildId: () => 'tideover',
  images: { unoptimized: true },
  experimental: {
    cpus: 1,
    // Each request costs more than a few shared kilobytes save, so a page's code comes in a few large files.
    turbopackChunking: { minChunkSize: 150_000, maxMergeChunkSize: 400_000, maxChunkSize: 600_000 },
  },
};
