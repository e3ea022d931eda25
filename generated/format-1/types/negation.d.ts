import { type Table } from "./chart.ts";
import { type Item } from "./forest.ts";
/** Resumes an item if the table is still empty once everything below the stratum is complete. */
export declare function unless(table: Table, stratum: number, waiter: Item): void;
