/** Serves a site on loopback. A request's path is only ever looked up in the site, never on the disk. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { extname } from "node:path";
import type { Site } from "./site.ts";

export const LOOPBACK = "127.0.0.1";

const TYPES = new Map([
  [".html", "text/html"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
]);

/** index.html repeats the policy, for static sites. The worker imports emitted code as a blob. */
const HEADERS = {
  "content-security-policy":
    "default-src 'self'; script-src 'self' blob:; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
  allow: "GET, HEAD",
};

/** Any other name would be a web page's own, pointed at this machine. The port may differ, as through a tunnel. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function respond(
  site: Site,
  { method, url = "", headers }: IncomingMessage,
): [status: number, body: string, type?: string] {
  if (!LOCAL_HOST.test(headers.host ?? "")) return [403, "The playground answers only as localhost."];
  if (method !== "GET" && method !== "HEAD") return [405, "The playground only serves files."];
  const name = url.replace(/^\/|\?.*/g, "") || "index.html";
  const read = site.get(name);
  if (!read) return [404, "The playground has no such file."];
  try {
    return [200, read(), TYPES.get(extname(name))];
  } catch (error) {
    return [500, (error as Error).message];
  }
}

/** Port 0 is any free one. */
export async function serve(site: Site, port: number): Promise<Server> {
  const server = createServer((request, response) => {
    const [status, body, type = "text/plain"] = respond(site, request);
    response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}
