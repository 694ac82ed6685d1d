/** A real signal that counts its listeners. */
export function countingSignal(): { signal: AbortSignal; listeners: Set<unknown> } {
  const { signal } = new AbortController();
  const listeners = new Set<unknown>();
  const [add, remove] = [signal.addEventListener.bind(signal), signal.removeEventListener.bind(signal)];
  signal.addEventListener = (...given: Parameters<EventTarget["addEventListener"]>): void => {
    listeners.add(given[1]);
    add(given[0], given[1] as EventListener, given[2]);
  };
  signal.removeEventListener = (...given: Parameters<EventTarget["removeEventListener"]>): void => {
    listeners.delete(given[1]);
    remove(given[0], given[1] as EventListener, given[2]);
  };
  return { signal, listeners };
}
