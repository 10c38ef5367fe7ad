type Closer = () => unknown;

/** Runs `open`, which names how to close each part. They are closed in reverse: by `close`, or at once if it fails. */
export async function openAll<T extends object>(
  open: (onClose: (closer: Closer) => void) => Promise<T>,
): Promise<T & { close(): Promise<void> }> {
  const closers: Closer[] = [];
  async function close(): Promise<void> {
    for (const closer of closers.splice(0).reverse()) await closer();
  }
  try {
    return { ...(await open((closer) => void closers.push(closer))), close };
  } catch (error) {
    await close();
    throw error;
  }
}
