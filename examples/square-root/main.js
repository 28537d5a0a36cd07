import { square_root } from "./square-root.js";

const given = process.argv[2] ?? "2026";

// The theorem assumes 0 <= n. Its proofs are erased, so the caller must see to that.
if (!/^\d+$/.test(given)) {
  console.error("Give a natural number.");
  process.exit(1);
}

const { s, r } = square_root(BigInt(given));
console.log(`${given} = ${s}² + ${r}`);
