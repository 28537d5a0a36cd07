/** A value that is computed when it is first asked for, and kept. In a library's data, it is decoded only then. */
export class Deferred<Value> {
  private state: { readonly value: Value } | (() => Value);

  constructor(compute: () => Value) {
    this.state = compute;
  }

  static of<Value>(value: Value): Deferred<Value> {
    return new Deferred(() => value);
  }

  get value(): Value {
    if (typeof this.state === "function") this.state = { value: this.state() };
    return this.state.value;
  }
}
