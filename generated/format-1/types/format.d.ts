/** Raised whenever emitted code comes to need something that the last release's runtime lacks. */
export declare const FORMAT = 1;
export declare function checkFormat(format: number): void;
