import { existingFolder, progressIn } from "./build.ts";
import { packageFolders } from "./installation.ts";
import { tuneEngineForWorkers } from "./loader/engine.ts";
import { optionalPackage } from "./optional.ts";
import { printLine } from "./streams.ts";

export interface PublishFlags {
  readonly out?: string;
  readonly root?: string;
  readonly title?: string;
  readonly keepGoing?: boolean;
}

interface Publisher {
  readonly publish: (options: object) => Promise<{ readonly isWhole: boolean; readonly summary: string }>;
}

export async function publishFolder(path: string, flags: PublishFlags): Promise<boolean> {
  const folder = existingFolder(path);
  const { publish } = optionalPackage("pages", "Publishing") as Publisher;
  tuneEngineForWorkers();
  const packages = packageFolders(undefined, folder);
  const { isWhole, summary } = await publish({ ...flags, folder, packages, onReport: progressIn(folder) });
  printLine(summary);
  return isWhole;
}
