import { ErrorCodes, ResponseError } from "vscode-languageserver/node";

const CODES = {
  syntax: -32002,
  refusal: -32003,
  fault: -32004,
  system: -32005,
  "no theorem": -32006,
  "no sentence": -32007,
  parameters: ErrorCodes.InvalidParams,
  method: ErrorCodes.MethodNotFound,
} as const;

export const failing = (kind: keyof typeof CODES, message: string): ResponseError =>
  new ResponseError(CODES[kind], message);
