import { InputError, type Progress } from "@hq/complex";
import { phrase } from "@hq/complex/internal";
import { operations, type Operations } from "./operations.js";
import type { Reply } from "./protocol.js";

const FRAME_MS = 100;
const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ name: keyof Operations; request: never }>) => {
  let [due, phase] = [0, ""];
  const onProgress = (progress: Progress): void => {
    if (performance.now() < due && progress.phase === phase) return;
    [due, phase] = [performance.now() + FRAME_MS, progress.phase];
    reply({ progress });
  };
  try {
    reply({ value: await operations[data.name](data.request, { onProgress }) });
  } catch (error) {
    reply({
      error: error instanceof InputError ? { parts: error.parts } : phrase`unexpected failure: ${String(error)}`,
    });
  }
};
