// The fingerprints in `.vo` files hold hashes of terms. If hashes change, old files draw warnings that are not due.

/** Combines two hashes. The result has 30 bits, so that engines keep it unboxed. */
export function mix(hash: number, next: number): number {
  const product = Math.imul(Math.imul(hash, 0x2c1b3c6d) + next + 1, 0x297a2d39);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

/** Only the end of a long text counts: that is where the names of deeply nested sections differ. */
export function hashText(text: string): number {
  let hash = 0;
  for (let position = Math.max(0, text.length - 100); position < text.length; position++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(position)) | 0;
  }
  return mix(hash, text.length);
}
