import type { Hypotheses } from "./hypotheses.ts";

export interface Environment {
  readonly hypotheses: Hypotheses;
}
