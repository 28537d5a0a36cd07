// What is stored. It may have been damaged, so all of it is checked when it is read.
import type { Script } from "../script.ts";

/** A script as it was at one time. */
export interface Version extends Script {
  /** `undefined` until it is first stored. */
  readonly id: string | undefined;
  /** In milliseconds, or 0 if that is not known. No two versions of a script have the same. */
  readonly modified: number;
  /** The tab that wrote it. */
  readonly author: string | undefined;
}

export interface StoredScript extends Version {
  readonly id: string;
}

/** How far the user has come in a script. */
export interface Place {
  readonly cursor: number;
  readonly checkedTo: number;
  readonly isLive: boolean;
}

export const TOP: Place = { cursor: 0, checkedTo: 0, isLive: false };

export const fieldsOf = (value: unknown): Readonly<Record<string, unknown>> => ({ ...(value as object) });

export const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

const asCount = (value: unknown, most: number): number =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most ? value : 0;

const LAST_DATE = 8.64e15;

export function asVersion(value: unknown): Version | undefined {
  const { id, name, text, modified, author } = fieldsOf(value);
  if (typeof name !== "string" || typeof text !== "string") return undefined;
  return { id: asText(id), name, text, modified: asCount(modified, LAST_DATE), author: asText(author) };
}

export function asPlace(value: unknown, { text }: Script): Place {
  const { cursor, checkedTo, isLive } = fieldsOf(value);
  return { cursor: asCount(cursor, text.length), checkedTo: asCount(checkedTo, text.length), isLive: isLive === true };
}
