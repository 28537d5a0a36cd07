import type { Deferred } from "../deferred.ts";

type Adder<Table, Batch> = (table: Table, batch: Batch) => Table;

interface Unread<Table, Batch> {
  readonly batch: Deferred<Batch>;
  readonly earlier: Backlog<Table, Batch>;
}

/** An immutable table whose additions are decoded and entered only when it is read, so that `Require` does not pay. */
export class Backlog<Table, Batch> {
  private constructor(
    private readonly add: Adder<Table, Batch>,
    private state: { readonly table: Table } | Unread<Table, Batch>,
  ) {}

  static of<Table, Batch>(table: Table, add: Adder<Table, Batch>): Backlog<Table, Batch> {
    return new Backlog(add, { table });
  }

  with(batch: Deferred<Batch>): Backlog<Table, Batch> {
    return new Backlog(this.add, { batch, earlier: this });
  }

  get table(): Table {
    let { state } = this;
    if ("table" in state) return state.table;
    const unread: Backlog<Table, Batch>[] = [this];
    const batches: Deferred<Batch>[] = [];
    for (; "batch" in state; state = state.earlier.state) {
      batches.push(state.batch);
      unread.push(state.earlier);
    }
    // Each step keeps its table, since `End` and `Reset` go back to earlier ones.
    return batches.reduceRight((before, batch, at) => {
      const table = this.add(before, batch.value);
      unread[at].state = { table };
      return table;
    }, state.table);
  }
}
