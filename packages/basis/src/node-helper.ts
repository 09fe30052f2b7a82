/// <reference types="node" />
import { handlerOf } from "./grid/work-items.js";
import { abandon, serveQueue } from "./threads/work-queue.js";
import { workerData } from "node:worker_threads";

process.on("exit", () => abandon(workerData));
serveQueue(workerData, handlerOf(workerData.data));
