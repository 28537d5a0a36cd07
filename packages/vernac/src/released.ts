// Programs that were written against version 0.1 know of no dialect. This file is all that they need of V7 here.
import type { Plugin } from "@bantam/kernel/host";
import type { Platform } from "./files/platform.ts";

/**
 * A platform with a fixed table of plugins may offer only the three that a session of 0.1 asked for. One of those
 * extends V7's grammar, and so carries its dialect's plugin.
 */
export function carriedDialectPlugin(platform: Platform): Plugin | undefined {
  const carrier: (Plugin & { readonly dialectPlugin?: Plugin }) | undefined = platform.loadPlugin("numerals", []);
  return carrier?.dialectPlugin;
}
