import { readFileSync } from "node:fs";
import { decodeSource } from "@bantam/vernac";
import { type ServerOptions, settingOf } from "../setting.ts";
import { nameOf } from "../uris.ts";
import { failing } from "./errors.ts";
import type { Named } from "./explorer.ts";

/** The texts that requests name: as an editor has them open, or else as they are on disk. */
export class Files {
  private readonly options: ServerOptions;
  private workspace: readonly string[] = [];

  constructor(options: ServerOptions) {
    this.options = options;
  }

  /** Takes note of the workspace, if a request sets it. */
  follow(method: string, parameters: unknown): void {
    const { root } = (parameters ?? {}) as { root?: unknown };
    if (method === "petanque/setWorkspace" && typeof root === "string") this.workspace = [root];
  }

  find(uri: string, folders: readonly string[] = [], openText?: string): Named {
    const setting = settingOf(uri, [...this.workspace, ...folders], this.options);
    try {
      return { setting, text: openText ?? decodeSource(readFileSync(setting.file ?? "")) };
    } catch {
      throw failing("system", `The file ${setting.file ?? nameOf(uri)} cannot be read.`);
    }
  }
}
