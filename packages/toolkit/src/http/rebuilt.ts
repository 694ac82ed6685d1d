interface Head {
  readonly status: number;
  readonly statusText?: string;
  readonly headers: HeadersInit;
}

/** Servers send what the constructor refuses: statuses up to 999, and reasons that are not Latin-1. */
export function rebuiltResponse(body: BodyInit | null, { status, statusText = "", headers }: Head): Response {
  const response = new Response(body, { status: status > 599 && status <= 999 ? 599 : status, headers });
  return Object.defineProperties(response, { status: { value: status }, statusText: { value: statusText } });
}
