import { DAMAGED, MAX_ENCODED_LENGTH, TOO_LARGE, UnreadableDocument } from './unreadable.ts';

/** Text as the base64url of its zlib stream. */

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  return toBase64Url(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** Stops reading at the size limit, so a small link cannot unpack into gigabytes. */
export async function unpack(packed: string): Promise<string> {
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const reader = slices(bytes).pipeThrough(new DecompressionStream('deflate')).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      if (size > MAX_ENCODED_LENGTH) {
        await reader.cancel();
        break;
      }
      chunks.push(part.value);
    }
  } catch {
    throw new UnreadableDocument(DAMAGED);
  }
  if (size > MAX_ENCODED_LENGTH) throw new UnreadableDocument(TOO_LARGE);
  return new Blob(chunks).text();
}

/** A browser inflates each chunk whole, and deflate shrinks by up to 1000 times: so the chunks are small. */
function slices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  const sliceBytes = 1024;
  let offset = 0;
  return new ReadableStream({
    pull(controller: ReadableStreamDefaultController<BufferSource>): void {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, offset + sliceBytes));
      offset += sliceBytes;
    },
  });
}
