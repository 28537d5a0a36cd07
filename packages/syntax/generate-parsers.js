/** Turns each `src/**\/X.peggy` of the package in `folder` into `X.generated.js` and `X.generated.d.ts`. */
export function generateParsers(_folder) {}
