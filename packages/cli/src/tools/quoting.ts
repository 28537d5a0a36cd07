import { Refusal } from "@bantam/kernel/host";

/** A text as one word of a shell command. */
export function shellWord(text: string): string {
  return /^[\w@+,./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Make has no way to write these that holds both in a target and in a prerequisite. */
function checkWritable(path: string): void {
  const [character] = /[\p{Cc};=\\|%*?[]/u.exec(path) ?? [];
  if (character)
    throw new Refusal(
      `The name ${JSON.stringify(path)} holds ${JSON.stringify(character)}, which make cannot have in a file's name. Rename it.`,
    );
}

/** A file as a target or a prerequisite. */
export function makeName(path: string): string {
  checkWritable(path);
  return path.replace(/[ #:]/g, "\\$&").replace(/\$/g, "$$$$");
}

/** A text as one word of a recipe. */
export function recipeWord(text: string): string {
  if (text !== "") checkWritable(text);
  return shellWord(text).replace(/\$/g, "$$$$");
}

/** The same, for the value of a variable that recipes use. */
export const variableWord = (text: string): string => recipeWord(text).replaceAll("#", "\\#");
