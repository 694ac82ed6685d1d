import { parentPort, workerData } from "node:worker_threads";

// msw replaces the global Request, Response and Headers with slower proxies, so each side has a thread of its own.

type Get = (url: string) => Promise<Response>;

const origin = "https://api.example.test";

function userOf(id: unknown): { id: unknown; name: string; roles: string[] } {
  return { id, name: "Ada Lovelace", roles: ["admin", "author"] };
}

async function onMemoryHttp(): Promise<Get> {
  const { memoryHttp } = await import("@portwise/adapter-memory");
  return memoryHttp({ [origin]: ({ url }) => Response.json(userOf(new URL(url).pathname.split("/").at(-1))) }).fetch;
}

async function onMsw(): Promise<Get> {
  const [{ HttpResponse, http }, { setupServer }] = await Promise.all([import("msw"), import("msw/node")]);
  const server = setupServer(http.get(`${origin}/users/:id`, ({ params }) => HttpResponse.json(userOf(params.id))));
  server.listen({ onUnhandledRequest: "error" });
  return (url) => fetch(url);
}

const get = await (workerData === "msw" ? onMsw() : onMemoryHttp());
let calls = 0;

/** Each call asks for another user, and checks that it got that one. */
async function makeCalls(count: number): Promise<void> {
  for (let left = count; left > 0; left--) {
    const id = String(++calls);
    const user = (await (await get(`${origin}/users/${id}`)).json()) as { id: unknown };
    if (user.id !== id) throw new Error(`${workerData} gave the wrong user for ${id}.`);
  }
  parentPort?.postMessage("done");
}

parentPort?.on("message", (count: number) => void makeCalls(count));
