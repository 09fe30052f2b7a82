/// <reference types="node" />
import { banding } from "./fast/band-queue.js";
import { handlerOf } from "./grid/work-items.js";
import { abandon, serveQueue } from "./threads/work-queue.js";
import { workerData } from "node:worker_threads";

process.on("exit", () => abandon(workerData));
const { data } = workerData;
serveQueue(workerData, data.kind === "banding" ? banding(data, () => {}) : handlerOf(data));
