/** Calls the shop. Each call is safe to repeat, so after a failure the customer can simply try again. */
export async function api(method, path, body) {
  const init = { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${path}`, init).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer;
  const message = answer?.error ?? "The shop did not answer. Please try again.";
  throw Object.assign(new Error(message), { status: response?.status });
}

/** The shop signs a URL, the file goes straight to that URL, and the shop is then told that it is there. */
export async function attachFile(orderId, file) {
  const facts = { contentType: file.type || "application/octet-stream", size: file.size };
  const { uploadId, url, method, headers } = await api("POST", `orders/${orderId}/uploads`, facts);
  const response = await fetch(url, { method, headers, body: file }).catch(() => undefined);
  if (!response?.ok) throw new Error("The upload failed. Please try again.");
  await api("PUT", `orders/${orderId}/attachment`, { uploadId, name: file.name });
}

/** Calls `onOrders` with the whole list after each change, and `onLive` when the connection comes or goes. */
export function followOrders(onOrders, onLive) {
  let events;
  // A browser opens only six connections to a host, so a tab that is out of sight gives its own back.
  function connect() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/api/orders");
    events.onerror = () => {
      onLive(false);
      // The browser reconnects by itself after a cut, but not after an error status, such as a proxy's 502.
      if (events.readyState === EventSource.CLOSED) setTimeout(connect, 5000);
    };
    events.onmessage = ({ data }) => {
      onLive(true);
      onOrders(JSON.parse(data));
    };
  }
  document.addEventListener("visibilitychange", connect);
  connect();
}
