/** The tabs under the boxes. Only the open one is worked out. */
import { defaultKeymap } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { PRESETS, type Preset } from "../../../passes/presets.ts";
import type { DirectionName, Example, Given, Question, Reply } from "../messages.ts";
import type { Client } from "./client.ts";
import { byId, download, element, isEnabled, moveByArrows, notice, setEnabled } from "./dom.ts";
import { DISPLAY, JAVASCRIPT, PROLOG } from "./languages.ts";
import { drawPicture } from "./picture.ts";
import { speedTable } from "./speed-table.ts";

const VIEWS = ["tree", "passes", "chart", "code", "speed"] as const;
type View = (typeof VIEWS)[number];

const BOXES = { parse: "sentence", generate: "meaning" };
const ABOUT_SPEED =
  "Runs the sentence and the meaning above through the emitted module and through the interpreter. If their answers agree, it times both.";

export class Views {
  readonly #direction = byId<HTMLSelectElement>("direction");
  readonly #preset = byId<HTMLSelectElement>("preset");
  readonly #after = byId<HTMLSelectElement>("after");
  readonly #content = byId("content");
  readonly #listing = new EditorView();
  #view: View = "tree";
  #treeIndex = 0;
  #moduleName = "";

  constructor(
    private readonly client: Client,
    private readonly question: (direction: DirectionName) => Question,
  ) {
    for (const view of VIEWS) byId(view).onclick = () => this.#open(view);
    moveByArrows(byId("tabs"), (tab) => tab.click());
    this.#preset.append(...Object.keys(PRESETS).map((name) => new Option(name)));
    this.#direction.onchange = () => this.refresh();
    this.#after.onchange = () => this.refresh();
    this.#preset.onchange = () => {
      this.#after.replaceChildren();
      this.refresh();
    };
    for (const [id, step] of Object.entries({ previous: -1, next: 1 }))
      byId(id).onclick = () => isEnabled(byId(id)) && this.#drawTree(this.#treeIndex + step);
    byId("time").onclick = () => this.#time();
    const enlarge = byId("enlarge");
    enlarge.onclick = () => enlarge.setAttribute("aria-pressed", `${enlarge.ariaPressed !== "true"}`);
    this.#select("tree");
  }

  reset({ main, direction = "parse", preset = "default" }: Example): void {
    this.#moduleName = `${main.replace(/\.[^.]*$/, "")}.mjs`;
    this.#direction.value = direction;
    this.#preset.value = preset;
    this.#after.replaceChildren();
    this.#show("");
  }

  /** Trees and charts follow the box that was last used. */
  follow(direction: DirectionName): void {
    if (this.#view === "passes" || this.#view === "code") return;
    this.#direction.value = direction;
    this.refresh();
  }

  refresh(): void {
    for (const view of VIEWS) this.client.cancel(view);
    this.#content.ariaBusy = "false";
    const direction = this.#direction.value as DirectionName;
    const preset = this.#preset.value as Preset;
    if (this.#view === "tree") this.#drawTree(0);
    else if (this.#view === "passes") this.#listPasses(direction, preset);
    else if (this.#view === "chart") this.#drawChart(direction, preset);
    else if (this.#view === "code") this.#listCode();
    else this.#show("", notice("hint", ABOUT_SPEED));
  }

  #select(view: View): void {
    this.#view = view;
    for (const each of VIEWS)
      Object.assign(byId(each), { ariaSelected: `${each === view}`, tabIndex: each === view ? 0 : -1 });
    byId("view").setAttribute("aria-labelledby", view);
    for (const control of document.querySelectorAll<HTMLElement>("[data-views]"))
      control.hidden = !control.dataset.views!.split(" ").includes(view);
  }

  #open(view: View): void {
    this.#select(view);
    this.#show("");
    this.refresh();
  }

  #show(summary: string, ...content: Node[]): void {
    byId("summary").textContent = summary;
    this.#content.replaceChildren(...content);
  }

  #ask<Name extends View>(name: Name, given: Given<Name>, reply: (reply: Reply<Name>) => void): void {
    this.#content.ariaBusy = "true";
    this.client.ask(name, given, {
      reply,
      end: (error) => {
        this.#content.ariaBusy = "false";
        if (error !== undefined) this.#show("", notice("reason", error));
      },
    });
  }

  /** What a box holds. If nothing, the view says so. */
  #filled(direction: DirectionName): Question | undefined {
    const question = this.question(direction);
    if (question.text.trim() !== "") return question;
    this.#show("", notice("hint", `Write a ${BOXES[direction]} in the box above.`));
    return undefined;
  }

  #list(summary: string, doc: string, language: Extension, label: string): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label });
    const extensions = [DISPLAY, language, EditorState.readOnly.of(true), keymap.of(defaultKeymap), attributes];
    this.#show(summary, element("div", "code", this.#listing.dom));
    this.#listing.setState(EditorState.create({ doc, extensions }));
  }

  #drawTree(index: number): void {
    this.#treeIndex = index;
    setEnabled(byId("previous"), index > 0);
    setEnabled(byId("next"), false);
    const question = this.#filled(this.#direction.value as DirectionName);
    if (!question) return;
    this.#ask("tree", { ...question, index }, ({ picture, count, hasNext }) => {
      setEnabled(byId("next"), hasNext);
      if (picture) this.#show(`Tree ${index + 1} of ${count}`, drawPicture(picture, "The derivation tree"));
      else this.#show("", notice("hint", `The ${BOXES[question.direction]} above has no derivation.`));
    });
  }

  #listPasses(direction: DirectionName, preset: Preset): void {
    this.#ask("passes", { direction, preset, after: this.#after.value }, ({ passes, after, program }) => {
      this.#after.replaceChildren(...passes.map((name, at) => new Option(`${at + 1}. ${name}`, name)));
      this.#after.value = after;
      this.#list("", program, [PROLOG, EditorView.lineWrapping], `The program after ${after}`);
    });
  }

  #drawChart(direction: DirectionName, preset: Preset): void {
    const question = this.#filled(direction);
    if (!question) return;
    this.#ask("chart", { ...question, preset }, ({ picture, summary }) => {
      const drawn = drawPicture(picture, "The chart");
      this.#show(summary, drawn);
      // The trees grow upwards from the seed.
      const seed = (picture.nodes[0]?.x ?? 0) / picture.width;
      drawn.scrollTo(seed * drawn.scrollWidth - drawn.clientWidth / 2, drawn.scrollHeight);
    });
  }

  #listCode(): void {
    const offer = byId("download");
    setEnabled(offer, false);
    offer.onclick = null;
    this.#ask("code", undefined, ({ code, ownStart }) => {
      const size = Math.ceil(new Blob([code]).size / 1000).toLocaleString("en");
      this.#list(`${this.#moduleName}, ${size} kB, no imports`, code, JAVASCRIPT, "The emitted module");
      const effects = EditorView.scrollIntoView(ownStart, { y: "start" });
      this.#listing.dispatch({ selection: { anchor: ownStart }, effects });
      setEnabled(offer, true);
      offer.onclick = () => download(this.#moduleName, code);
    });
  }

  #time(): void {
    const questions = [this.question("parse"), this.question("generate")].filter(({ text }) => text.trim() !== "");
    if (questions.length === 0) {
      this.#show("", notice("hint", "Write a sentence or a meaning in the boxes above."));
      return;
    }
    this.#show("Timing…");
    this.#ask("speed", questions, (speeds) =>
      this.#show(speeds.length < questions.length ? "Timing…" : "Time for one call", ...speeds.map(speedTable)),
    );
  }
}
