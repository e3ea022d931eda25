/** Sentences read off the forest. Words are in no fact: they are the order of each rule's parts. */
import { type Data } from "./data.ts";
import type { Edge, Forest, Part } from "./forest.ts";
import type { Reader } from "./readers.ts";
import type { Term } from "./terms.ts";
export declare const isChild: (part: Part) => part is number;
export declare const wordAt: (edge: Edge, part: Part) => Term;
/** The sentences under a forest's one root. With `whole`, it throws where they are endless. */
export declare const sentencesOf: (forest: Forest, whole: boolean) => Iterable<Data[]>;
export declare const forestSentences: Reader<Data[]>;
