/** The page: it loads the grammars, and recompiles the open one after each edit. */
import { counted } from "../counted.ts";
import type { Compilation, Example, Examples, JobName, Project } from "../messages.ts";
import { Boxes } from "./boxes.ts";
import { Client, STOPPED } from "./client.ts";
import { byId, debounced, setEnabled } from "./dom.ts";
import { Editor } from "./editor.ts";
import { Views } from "./views.ts";

const EDITING_PAUSE_MS = 300;
/** Work shorter than this is not announced, or the status would flicker. */
const NOTICEABLE_MS = 250;

type Status = readonly [kind: "good" | "warning" | "error" | "busy" | "idle", text: string];

/** What became of the last compile. */
let outcome: Status = ["busy", "Compiling…"];
let announcement: number | undefined;

function showStatus([className, textContent]: Status): void {
  const status = byId("status");
  if (status.textContent !== textContent) Object.assign(status, { className, textContent, title: textContent });
}

function showActivity(running: JobName | undefined): void {
  clearTimeout(announcement);
  document.body.dataset.running = running ?? "";
  if (running === undefined) {
    setEnabled(byId("stop"), false);
    showStatus(outcome);
    return;
  }
  announcement = window.setTimeout(() => {
    setEnabled(byId("stop"), true);
    showStatus(["busy", running === "compile" ? "Compiling…" : "Running…"]);
  }, NOTICEABLE_MS);
}

function summarise({ diagnostics }: Compilation): Status {
  const count = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  if (count("error") > 0) return ["error", counted(count("error"), "error")];
  return count("warning") > 0 ? ["warning", counted(count("warning"), "warning")] : ["good", "Compiled"];
}

const client = new Client(showActivity);
const editor = new Editor(debounced(EDITING_PAUSE_MS, compile));
const boxes: Boxes = new Boxes(client, (direction) => views.follow(direction));
const views: Views = new Views(client, (direction) => boxes.question(direction));

function compile(): void {
  client.compile(editor.project, {
    reply(compilation) {
      editor.report(compilation);
      outcome = summarise(compilation);
    },
    end(error) {
      if (error !== undefined) outcome = error === STOPPED ? ["idle", "Not compiled"] : ["error", error];
      // While the grammar is being mended, its last answers stay, dimmed.
      const isStale = error !== undefined || outcome[0] === "error";
      byId("results").classList.toggle("stale", isStale);
      if (isStale) return;
      boxes.refresh();
      views.refresh();
    },
  });
}

function open(example: Example, project: Project): void {
  document.title = `${example.main} - Gramarye`;
  editor.open(project);
  boxes.reset(example.sentence ?? "", example.meaning ?? "");
  views.reset(example);
  compile();
}

async function fetchJson<T>(name: string): Promise<T> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(response.status === 500 ? await response.text() : `cannot load ${name}`);
  return response.json();
}

async function start(): Promise<void> {
  const [own, { examples, files }] = await Promise.all([
    fetchJson<Project | null>("grammar.json"),
    fetchJson<Examples>("examples.json"),
  ]);
  const choices = examples.map((example): [Example, Project] => [example, { ...example, files }]);
  if (own) choices.unshift([{ main: own.main, title: own.main }, own]);
  const picker = byId<HTMLSelectElement>("example");
  const group = Object.assign(document.createElement("optgroup"), { label: "Examples" });
  for (const [{ title }, project] of choices) (project === own ? picker : group).append(new Option(title));
  picker.append(group);
  picker.onchange = () => open(...choices[picker.selectedIndex]);
  open(...choices[0]);

  byId("run").onclick = compile;
  byId("stop").onclick = () => client.stop();
  addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) compile();
    else if (key === "Escape") client.stop();
  });
}

start().catch((error: Error) => showStatus(["error", error.message]));
