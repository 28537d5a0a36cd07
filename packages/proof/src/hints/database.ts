import { PersistentMap, type Term } from "@bantam/kernel";
import {
  addObject,
  Backlog,
  Deferred,
  defineObjectKind,
  defineSlot,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";
import { type Hint, headSymbol } from "./hint.ts";
import { compareShapes, hasShape } from "./shape.ts";

const needsNoPattern = ({ action }: Hint): boolean => action.kind === "exact" || action.kind === "unfold";

function byPriority(a: Hint, b: Hint): number {
  return a.priority - b.priority || Number(needsNoPattern(b)) - Number(needsNoPattern(a));
}

/** The hints of one head symbol. They are sorted when first asked for, so that loading a library does not pay. */
class Bucket {
  private readonly added: readonly Hint[];
  private readonly earlier: Bucket | undefined;
  private listed: readonly Hint[] | undefined;
  private searched: readonly Hint[] | undefined;

  constructor(added: readonly Hint[], earlier: Bucket | undefined) {
    this.added = added;
    this.earlier = earlier;
  }

  /** The hints for this head, by priority and then newest first. */
  all(): readonly Hint[] {
    this.listed ??= this.batches().flat().sort(byPriority);
    return this.listed;
  }

  /** The hints as `Auto` tries them: by priority; then newest first without a pattern, or by shape and oldest first. */
  inSearchOrder(): readonly Hint[] {
    this.searched ??= [
      ...this.batches().flat().filter(needsNoPattern),
      ...this.batches()
        .reverse()
        .flat()
        .filter((hint) => !needsNoPattern(hint)),
    ].sort((a, b) => byPriority(a, b) || compareShapes(a.shape, b.shape));
    return this.searched;
  }

  private batches(): (readonly Hint[])[] {
    const batches = [this.added];
    for (let bucket = this.earlier; bucket; bucket = bucket.earlier) batches.push(bucket.added);
    return batches;
  }
}

/** An immutable set of hints, indexed by the head symbol of the conclusions that they serve. */
export class HintDatabase {
  static readonly empty = new HintDatabase(PersistentMap.empty());
  private readonly buckets: PersistentMap<string, Bucket>;

  private constructor(buckets: PersistentMap<string, Bucket>) {
    this.buckets = buckets;
  }

  add(hints: readonly Hint[]): HintDatabase {
    const byHead = new Map<string, Hint[]>();
    for (const hint of hints) {
      if (!byHead.has(hint.head)) byHead.set(hint.head, []);
      byHead.get(hint.head)?.push(hint);
    }
    let { buckets } = this;
    for (const [head, added] of byHead) buckets = buckets.set(head, new Bucket(added, buckets.get(head)));
    return new HintDatabase(buckets);
  }

  /** The hints to try on a conclusion, in order. */
  matching(conclusion: Term): readonly Hint[] {
    const head = headSymbol(conclusion);
    const bucket = head === undefined ? undefined : this.buckets.get(head);
    return bucket?.inSearchOrder().filter(({ shape }) => hasShape(conclusion, shape)) ?? [];
  }

  withHead(head: string): readonly Hint[] {
    return this.buckets.get(head)?.all() ?? [];
  }

  heads(): readonly string[] {
    return this.buckets.keys().sort();
  }
}

const NO_HINTS = Backlog.of(HintDatabase.empty, (database, hints: readonly Hint[]) => database.add(hints));

const databases = defineSlot("hint databases", PersistentMap.empty<string, typeof NO_HINTS>());

/** Hints are in force where their module is imported, and end with their section. */
export const hintsKind = defineObjectKind<{ database: string; hints: Deferred<readonly Hint[]> }>({
  name: "hints",
  open(workspace, { database, hints }) {
    const name = normalName(database);
    workspace.update(databases, (known) => known.set(name, (known.get(name) ?? NO_HINTS).with(hints)));
  },
});

/** Adds hints to a database, which is made if need be. */
export function addHints(workspace: Workspace, database: string, hints: readonly Hint[]): void {
  addObject(workspace, hintsKind, { database, hints: Deferred.of(hints) });
}

/** The database of hints of a given name, such as `core`, if there is one. */
export function hintDatabase(state: State, name: string): HintDatabase | undefined {
  return state.get(databases).get(normalName(name))?.table;
}

/** The names of all the databases of hints, sorted. */
export function hintDatabaseNames(state: State): readonly string[] {
  return state.get(databases).keys().sort();
}
