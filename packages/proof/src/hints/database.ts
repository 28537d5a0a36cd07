import { equalTerms, PersistentMap, type Term } from "@bantam/kernel";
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
import { ANY_HEAD, type Hint, headSymbol, termOfHint } from "./hint.ts";
import { changeSettings, type HintSettings, type SettingsChange, suitsModes, USUAL_SETTINGS } from "./settings.ts";
import { compareShapes, hasShape } from "./shape.ts";

const needsNoPattern = ({ action }: Hint): boolean => action.kind === "exact" || action.kind === "unfold";

function byPriority(a: Hint, b: Hint): number {
  return a.priority - b.priority || Number(needsNoPattern(b)) - Number(needsNoPattern(a));
}

function isSameLemma(a: Hint, b: Hint): boolean {
  const [left, right] = [termOfHint(a), termOfHint(b)];
  return a.priority === b.priority && a.action.kind === b.action.kind && !!left && !!right && equalTerms(left, right);
}

/** The hints of one head symbol. They are sorted when first asked for, so that loading a library does not pay. */
class Bucket {
  private readonly added: readonly Hint[];
  private readonly earlier: Bucket | undefined;
  private listed: readonly Hint[] | undefined;
  private searched: readonly Hint[] | undefined;
  private costed: readonly Hint[] | undefined;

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

  /** By priority and then newest first, also within a command. A hint that is imported again keeps its place. */
  byCost(): readonly Hint[] {
    this.costed ??= this.oldestFirst()
      .reverse()
      .filter((hint, at, all) => all.findIndex((other) => other === hint || isSameLemma(other, hint)) === at)
      .sort((a, b) => a.priority - b.priority);
    return this.costed;
  }

  oldestFirst(): Hint[] {
    return [...new Set(this.batches().reverse().flat())];
  }

  private batches(): (readonly Hint[])[] {
    const batches = [this.added];
    for (let bucket = this.earlier; bucket; bucket = bucket.earlier) batches.push(bucket.added);
    return batches;
  }
}

/** An immutable set of hints, indexed by the head symbol of the conclusions that they serve. */
export class HintDatabase {
  static readonly empty = new HintDatabase(PersistentMap.empty(), USUAL_SETTINGS);
  private readonly buckets: PersistentMap<string, Bucket>;
  /** @internal */
  readonly settings: HintSettings;

  private constructor(buckets: PersistentMap<string, Bucket>, settings: HintSettings) {
    this.settings = settings;
    this.buckets = buckets;
  }

  add(hints: readonly Hint[]): HintDatabase {
    const byHead = new Map<string, Hint[]>();
    for (const hint of hints) {
      if (!byHead.has(hint.head)) byHead.set(hint.head, []);
      byHead.get(hint.head)?.push(hint);
    }
    let { buckets } = this;
    for (const [head, added] of byHead) {
      // Each bucket also holds the hints for any head, so that all keep their order.
      for (const key of head === ANY_HEAD ? new Set([head, ...buckets.keys()]) : [head])
        buckets = buckets.set(key, new Bucket(added, buckets.get(key) ?? buckets.get(ANY_HEAD)));
    }
    return new HintDatabase(buckets, this.settings);
  }

  /** @internal */
  changed(change: HintChange): HintDatabase {
    if (change.kind !== "remove") return new HintDatabase(this.buckets, changeSettings(this.settings, change));
    const isKept = (hint: Hint): boolean => {
      const term = termOfHint(hint);
      return !term || !change.terms.some((removed) => equalTerms(removed, term));
    };
    const buckets = this.buckets
      .entries()
      .reduce(
        (all, [head, bucket]) => all.set(head, new Bucket(bucket.oldestFirst().filter(isKept), undefined)),
        this.buckets,
      );
    return new HintDatabase(buckets, this.settings);
  }

  /** @internal Whether unification with its hints may unfold a constant or a local definition. */
  unfolds(name: string): boolean {
    const { transparent, constants, variables } = this.settings;
    return transparent.get(name) ?? (name.includes(".") ? constants : variables);
  }

  /** @internal The hints to try on a conclusion, as today's Coq orders them: by priority, and then newest first. */
  byCost(conclusion: Term): readonly Hint[] {
    const head = headSymbol(conclusion) ?? ANY_HEAD;
    return suitsModes(this.settings, head, conclusion) ? this.forHead(head) : [];
  }

  /** @internal Whether the arguments of a conclusion are known as well as `Hint Mode` asks. */
  admits(conclusion: Term): boolean {
    return suitsModes(this.settings, headSymbol(conclusion) ?? ANY_HEAD, conclusion);
  }

  /** @internal */
  forHead(head: string): readonly Hint[] {
    return (this.buckets.get(head) ?? this.buckets.get(ANY_HEAD))?.byCost() ?? [];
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

/** What a command does to a database, other than adding hints. */
export type HintChange = SettingsChange | { readonly kind: "remove"; readonly terms: readonly Term[] };

/** Where hints are in force: in their own module alone, where it is imported, or wherever it is loaded. */
export type HintReach = "local" | "export" | "global";

type Batch = readonly Hint[] | HintChange;

const NO_HINTS = Backlog.of(HintDatabase.empty, (database, batch: Batch) =>
  "kind" in batch ? database.changed(batch) : database.add(batch),
);

const databases = defineSlot("hint databases", PersistentMap.empty<string, typeof NO_HINTS>());

interface StoredHints {
  readonly database: string;
  readonly hints: Deferred<Batch>;
  /** By default, "export". */
  readonly reach?: HintReach;
}

function enter(workspace: Workspace, { database, hints }: StoredHints): void {
  const name = normalName(database);
  workspace.update(databases, (known) => known.set(name, (known.get(name) ?? NO_HINTS).with(hints)));
}

/** Hints end with their section. */
export const hintsKind = defineObjectKind<StoredHints>({
  name: "hints",
  load: (workspace, data) => (data.reach === "global" ? enter(workspace, data) : undefined),
  open: (workspace, data) => (data.reach === "global" ? undefined : enter(workspace, data)),
  isLocal: ({ reach }) => reach === "local",
});

/** Adds hints to a database, which is made if need be. By default they are in force where the module is imported. */
export function addHints(workspace: Workspace, database: string, hints: readonly Hint[], reach?: HintReach): void {
  addObject(workspace, hintsKind, { database, hints: Deferred.of<Batch>(hints), ...(reach && { reach }) });
}

/** Puts hints in force without recording them, for a library object that holds them itself. */
export function enterHints(workspace: Workspace, database: string, hints: readonly Hint[]): void {
  enter(workspace, { database, hints: Deferred.of<Batch>(hints) });
}

export function changeHintDatabase(workspace: Workspace, database: string, change: HintChange, reach: HintReach): void {
  addObject(workspace, hintsKind, { database, hints: Deferred.of<Batch>(change), reach });
}

/** The database of hints of a given name, such as `core`, if there is one. */
export function hintDatabase(state: State, name: string): HintDatabase | undefined {
  return state.get(databases).get(normalName(name))?.table;
}

/** The names of all the databases of hints, sorted. */
export function hintDatabaseNames(state: State): readonly string[] {
  return state.get(databases).keys().sort();
}
