/** Turns each `X.peggy` under the `src` of a package into `X.generated.js` and `X.generated.d.ts`. */
export function generateParsers(folder: string): void;
