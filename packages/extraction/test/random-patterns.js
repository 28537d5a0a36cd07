// Random types' constructors are `{ name, fields }`. A pattern is `undefined` for any value, or `{ index, parts }`.

const anything = (types) => types.map(() => undefined);

/** Whether some values of these types match `row` and none of `rows`. */
function isUseful(constructorsOf, types, rows, row) {
  if (rows.length === 0 || types.length === 0) return rows.length === 0;
  const [type, ...later] = types;
  if (!row[0] && rows.every(([first]) => !first)) {
    const rest = rows.map((each) => each.slice(1));
    return isUseful(constructorsOf, later, rest, row.slice(1));
  }
  return constructorsOf(type).some(({ fields }, index) => {
    const open = ([first, ...rest]) =>
      first && first.index !== index ? [] : [[...(first?.parts ?? anything(fields)), ...rest]];
    return open(row).some((opened) => isUseful(constructorsOf, [...fields, ...later], rows.flatMap(open), opened));
  });
}

/** Rows that overlap, of which each is reached, and which together match every value. */
export function randomRows(below, constructorsOf, types) {
  const pattern = (type, depth) => {
    const constructors = constructorsOf(type);
    if (constructors.length === 0 || below(4) >= depth) return undefined;
    const index = below(constructors.length);
    return { index, parts: constructors[index].fields.map((field) => pattern(field, depth - 1)) };
  };
  const depth = types.length === 1 ? 4 : 3;
  const offered = Array.from({ length: 1 + below(3) }, () => types.map((type) => pattern(type, depth - below(2))));
  const rows = [];
  for (const row of [...offered, anything(types)]) if (isUseful(constructorsOf, types, rows, row)) rows.push(row);
  return rows;
}
