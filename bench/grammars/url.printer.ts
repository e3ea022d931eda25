export interface Url {
  readonly args: [string, string[], "default" | { args: [number] }, string[], { args: [string, string] }[]];
}

export function printUrl({ args: [scheme, host, port, path, query] }: Url): string {
  let text = `${scheme}://${host[0]}`;
  for (let at = 1; at < host.length; at++) text += `.${host[at]}`;
  if (port !== "default") text += `:${port.args[0]}`;
  for (const segment of path) text += `/${segment}`;
  for (let at = 0; at < query.length; at++) text += `${at === 0 ? "?" : "&"}${query[at].args[0]}=${query[at].args[1]}`;
  return text;
}
