import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, listFolder, readBytes, writeWhole } from "@bantam/project";

/** Lists the files that were published in a folder, one a line. No other is ever replaced or removed. */
const RECORD = ".bantam-site";

const OWN_NAME = /^(?:assets\/)?[^./\\][^/\\]*$/;

function publishedIn(out: string): string[] {
  const record = join(out, RECORD);
  const lines = isFile(record) ? new TextDecoder().decode(readBytes(record)).split(/\r?\n/) : [];
  return lines.filter((name) => OWN_NAME.test(name));
}

export function checkOutput(out: string): void {
  if (existsSync(out) && !listFolder(out)) throw new Refusal(`Cannot write the site in ${out}: it is no folder.`);
}

/** Files are written in their order, so a page can come after all that it needs. */
export function writeSite(out: string, files: ReadonlyMap<string, Uint8Array | string>): void {
  const earlier = new Set(publishedIn(out));
  const foreign = [...files.keys()].find((name) => !earlier.has(name) && existsSync(join(out, name)));
  if (foreign !== undefined)
    throw new Refusal(`Publishing would replace ${join(out, foreign)}. Move it, or choose another folder with --out.`);
  const write = (name: string, contents: Uint8Array | string): void =>
    writeWhole(join(out, name), contents, { makesFolders: true });
  const record = (names: Iterable<string>): void => write(RECORD, `${[...names].join("\n")}\n`);
  record(new Set([...earlier, ...files.keys()]));
  for (const [name, contents] of files) write(name, contents);
  for (const name of earlier) if (!files.has(name) && isFile(join(out, name))) rmSync(join(out, name));
  record(files.keys());
}
