import type { LibraryError } from "../library/container.ts";

export function describeLibraryError(
  { fault, subject }: LibraryError,
  file: string,
  remedy = "Compile its source again with coqc.",
): string {
  switch (fault) {
    case "cut-short":
      return `${file} is cut short. ${remedy}`;
    case "altered":
      return `${file} was altered after it was written: its checksum is wrong. ${remedy}`;
    case "real-coq":
      return `${file} was written by Coq itself, whose format Bantam does not read. ${remedy}`;
    case "not-a-library":
      return `${file} has a bad magic number: it was not written by Bantam. ${remedy}`;
    case "other-version":
      return `${file} is in the format of another version of Bantam. ${remedy}`;
    case "stale":
      return `${file} is stale: it was compiled against another version of ${subject}. ${remedy}`;
    case "missing":
      return `${file} requires ${subject}, which is not loaded.`;
    case "other-logic":
      return `${file} was checked under other typing rules than those in force here, so its proofs need not hold.`;
    case "clash":
      return `${file} declares ${subject}, which already exists.`;
  }
}
