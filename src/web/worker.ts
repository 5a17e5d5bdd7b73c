import { JOBS, type Jobs, type Message } from './jobs.js';

function send(message: Message): void {
  self.postMessage(message);
}

self.onmessage = async ({
  data: { name, input },
}: MessageEvent<{ name: keyof Jobs; input: never }>) => {
  try {
    send({ result: await JOBS[name](input, (progress) => send({ progress })) });
  } catch (error) {
    send({ error: (error as Error).message });
  }
};
