/** Computes a value when it is first asked for, and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let state: { readonly value: Value } | (() => Value) = compute;
  return () => {
    if (typeof state === "function") state = { value: state() };
    return state.value;
  };
}
