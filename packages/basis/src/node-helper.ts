/// <reference types="node" />
import { workerData } from "node:worker_threads";
import { abandon, runHelper } from "./threads/helper.js";

process.on("exit", () => abandon(workerData));
runHelper(workerData);
