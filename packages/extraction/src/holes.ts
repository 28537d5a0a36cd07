// In code that the user gives, `$1`, `$2`… stand for the arguments.

const HOLE = /\$([1-9]\d*)/;

/** Pieces of text, between which come the positions of arguments, from 0. */
export function splitCode(code: string): (string | number)[] {
  return code.split(HOLE).map((piece, at) => (at % 2 === 0 ? piece : Number(piece) - 1));
}

export const holesIn = (code: string): number[] => splitCode(code).filter((piece) => typeof piece === "number");

export const hasHoles = (code: string): boolean => HOLE.test(code);
