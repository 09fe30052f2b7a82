/** The exit status by which a shell knows that Ctrl-C ended a program. */
const INTERRUPTED = 130;

export function wasInterrupted(): boolean {
  return process.exitCode === INTERRUPTED;
}

/**
 * In a terminal, a way to run a search so that Ctrl-C ends only the search. A signal handler cannot do that, since the
 * search holds the thread, but Node can break off a script. At any other time Ctrl-C ends the process, as usual.
 */
export async function untilInterrupted(): Promise<((search: () => void) => void) | undefined> {
  const { isatty } = await import("node:tty");
  if (![0, 1, 2].some((stream) => isatty(stream))) return undefined;
  const { runInNewContext } = await import("node:vm");
  return (search) => {
    try {
      if (!wasInterrupted()) runInNewContext("search()", { search }, { breakOnSigint: true, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      process.exitCode = INTERRUPTED;
    }
  };
}
