type Listener = (error: unknown) => void;

function onProcess(listener: Listener): () => void {
  process.on("uncaughtException", listener);
  return () => void process.off("uncaughtException", listener);
}

function onPage(listener: Listener): () => void {
  const hear = (event: ErrorEvent): void => {
    event.preventDefault();
    listener(event.error);
  };
  addEventListener("error", hear);
  return () => removeEventListener("error", hear);
}

/**
 * Sends uncaught exceptions to a listener, and marks them as handled, until the result is called.
 * Absent on workerd, which tells no listener of an exception in a timer.
 */
export const onUncaught: ((listener: Listener) => () => void) | undefined =
  typeof process === "object" ? onProcess : typeof document === "object" ? onPage : undefined;
