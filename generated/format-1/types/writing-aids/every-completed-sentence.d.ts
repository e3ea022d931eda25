/** The sentences of a grammar that can only read: ever longer prefixes from the completer, put to the parser. */
import type { Predicate } from "../chart.ts";
import { type Data } from "../data.ts";
import { type Options } from "../limits.ts";
import { Results } from "../results.ts";
import { type Store } from "../terms.ts";
import { type Parser } from "./every-sentence.ts";
/** `examples` are tried wherever an open class can come. */
export declare function everyCompletedSentence(parse: Parser, examples: readonly Data[], constants: Store, completer: Predicate, options: Options | undefined): Results<Data[]>;
