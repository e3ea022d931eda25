export type ErrorCode = "input" | "limit" | "infinite" | "instantiation" | "type" | "evaluation" | "unsupported" | "syntax" | "thrown";
export interface GramaryeError extends Error {
    readonly code: ErrorCode;
}
export declare function fault(code: ErrorCode, message: string): GramaryeError;
export declare const isLimit: (error: unknown) => boolean;
