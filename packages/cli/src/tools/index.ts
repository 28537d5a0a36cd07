import type { Tool } from "../command-line.ts";

/** Each is loaded only when it runs. */
export const TOOLS: Readonly<Record<string, () => Promise<Tool>>> = {
  coq_makefile: () => import("./coq-makefile.ts"),
  coqdep: () => import("./coqdep.ts"),
  coqmktop: () => import("./coqmktop.ts"),
  "coq-tex": () => import("./coq-tex.ts"),
  coq_vo2xml: () => import("./coq-vo2xml.ts"),
  coqweb: () => import("./coqweb/index.ts"),
  gallina: () => import("./gallina.ts"),
  pet: () => import("./pet.ts"),
};
