import { results } from "./programs.js";

const toNumber = (n) => (typeof n === "bigint" ? Number(n) : n.tag === "O" ? 0 : 1 + toNumber(n._0));
const toArray = (list) => (list.tag === "nil" ? [] : [list._0, ...toArray(list._1)]);

for (const row of toArray(results)) console.log(toArray(row).map(toNumber).join(" "));
