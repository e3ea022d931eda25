Url = scheme:Scheme "://" host:Word|1.., "."| port:Port? path:("/" @Word)* query:("?" @Parameter|1.., "&"|)? {
  return { functor: "url", args: [scheme, host, port ?? "default", path, query ?? []] };
}
Scheme = "https" / "http" / "ftp"
Port = ":" digits:$[0-9]+ { return { functor: "port", args: [parseInt(digits, 10)] }; }
Parameter = key:Word "=" value:Word { return { functor: "=", args: [key, value] }; }
Word = $[a-z0-9-]+
