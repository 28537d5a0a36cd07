/** Combines two hashes. The result has 30 bits, so that engines keep it unboxed. */
export function mix(hash: number, next: number): number {
  const product = Math.imul(Math.imul(hash, 0x2c1b3c6d) + next + 1, 0x297a2d39);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

export function hashText(text: string): number {
  let hash = 0;
  for (let position = 0; position < text.length; position++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(position)) | 0;
  }
  return mix(hash, text.length);
}
