/** Sends uncaught exceptions to `listener`, and marks them as handled, until the result is called. Portable. */
export function onUncaught(listener: (error: unknown) => void): () => void {
  if (typeof process === "object") {
    process.on("uncaughtException", listener);
    return () => void process.off("uncaughtException", listener);
  }
  const hear = (event: ErrorEvent): void => {
    event.preventDefault();
    listener(event.error);
  };
  addEventListener("error", hear);
  return () => removeEventListener("error", hear);
}
