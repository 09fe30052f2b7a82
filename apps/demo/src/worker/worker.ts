import { InputError } from "@hq/complex";
import { operations, type Operations } from "./operations.js";
import type { Reply } from "./protocol.js";

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ name: keyof Operations; request: [] }>) => {
  try {
    reply({ value: await (operations[data.name] as () => unknown)(...data.request) });
  } catch (error) {
    reply({ error: { parts: error instanceof InputError ? error.parts : [`unexpected failure: ${String(error)}`] } });
  }
};
