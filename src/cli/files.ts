import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { HistoryFile } from '../audit/read/decode.js';

const MAX_PIPED_BYTES = 8 * 2 ** 30;

let tookStandardInput = false;

async function readAt(handle: FileHandle, start: number, length: number): Promise<Uint8Array> {
  const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, start);
  return buffer.subarray(0, bytesRead);
}

/** A pipe can be read only once, so it goes into a file that has no name and ends with the process. */
async function spool(name: string, pipe: AsyncIterable<Buffer>): Promise<HistoryFile> {
  const path = join(tmpdir(), `verism-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  await unlink(path);
  let size = 0;
  for await (const chunk of pipe) {
    size += chunk.length;
    if (size > MAX_PIPED_BYTES) throw new Error('a pipe may bring at most 8 GiB');
    await handle.appendFile(chunk);
  }
  process.once('beforeExit', () => void handle.close());
  return { name, size, read: (start, length) => readAt(handle, start, length) };
}

/** Opens a path, or standard input for `-`. A file that grows meanwhile is read as it was. */
export async function openFile(path: string): Promise<HistoryFile> {
  function fail(error: NodeJS.ErrnoException): never {
    throw new Error(`${path}: ${getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message}`);
  }

  if (path === '-') {
    if (tookStandardInput) throw new Error('standard input (-) can be used only once');
    tookStandardInput = true;
    return spool('standard input', process.stdin).catch(fail);
  }
  const stats = await stat(path).catch(fail);
  if (!stats.isFile()) return spool(path, createReadStream(path)).catch(fail);
  return {
    name: path,
    size: stats.size,
    // It is opened for each read, so that years of daily files need no more handles than one.
    read: async (start, length) => {
      const handle = await open(path).catch(fail);
      return readAt(handle, start, length).finally(() => handle.close());
    },
  };
}
