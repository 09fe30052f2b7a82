import { Quotient } from "../fast/quotient.js";
import { choreOf, type EnclosingData, type ProbingData } from "../grid/chores.js";
import { serveCrew, type CrewJob } from "./crew.js";
import { CENTER, DONE, FAILED, PROBE, probeOf, SEALED, setState, SIZE, STATE, type Job } from "./protocol.js";

/** Tells the team that a helper is gone, so that it does not wait. */
export function abandon(job: unknown): void {
  setState((job as Job).control, FAILED);
}

/** The whole life of a helper thread: it answers probes until it is terminated. */
export function runHelper(given: unknown): never {
  const job = given as Job | CrewJob<ProbingData | EnclosingData>;
  try {
    if ("data" in job) serveCrew(job, choreOf(job.data));
    const { control, vertices, distances, log } = job;
    const quotient = new Quotient(job.annotation);
    const probes = job.probes.map((spec) => probeOf(job, quotient, spec));
    for (let at = 0; ;) {
      setState(control, DONE);
      while (Atomics.load(control, STATE) === DONE) Atomics.wait(control, STATE, DONE);
      while (quotient.sealed.length < control[SEALED]) {
        const end = at + 1 + log[at];
        quotient.seal(Array.from(log.subarray(at + 1, end)));
        at = end;
      }
      const reading = probes[control[PROBE]].run(control[CENTER]);
      vertices.set(reading.vertices);
      distances.set(reading.distances);
      distances[vertices.length] = reading.radius;
      control[SIZE] = reading.vertices.length;
    }
  } finally {
    abandon(job);
  }
}
