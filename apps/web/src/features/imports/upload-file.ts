const MAX_MEGABYTES = 200;

/** Sends a file and gives the id of its upload. Unlike fetch, XMLHttpRequest tells how much has been sent. */
export function uploadFile(networkId: string, file: File, onProgress: (share: number) => void): Promise<string> {
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`${file.name}: ${cause}`));
    if (file.size === 0) return fail('The file is empty.');
    if (file.size > MAX_MEGABYTES * 2 ** 20)
      return fail(`A file may have at most ${MAX_MEGABYTES} MB. Split it, for example by year.`);
    const request = new XMLHttpRequest();
    request.open('POST', `/api/networks/${networkId}/uploads?${new URLSearchParams({ fileName: file.name })}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () => fail('It could not be sent. Check your connection and try again.');
    request.onload = () => {
      const reply = request.response as { upload?: { id: string }; message?: string } | null;
      if (reply?.upload) resolve(reply.upload.id);
      else fail(reply?.message ?? `The server answered with status ${request.status}.`);
    };
    request.send(file);
  });
}
