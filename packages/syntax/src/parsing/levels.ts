// Entries whose rules lie at numbered levels, which scripts may add to. A higher level binds more loosely.
import { type Choice, type Entry, noRules, type Rule, withRules } from "./grammar.ts";

export interface Level {
  readonly number: number;
  readonly opening: Choice;
  readonly continuation: Choice;
}

type Side = "opening" | "continuation";

/** The levels at which a rule may start with a token, in the order in which they are tried. */
interface Index {
  readonly byWord: ReadonlyMap<string, readonly Level[]>;
  readonly otherwise: readonly Level[];
}

function indexOf(levels: readonly Level[], side: Side): Index {
  const byWord = new Map<string, Level[]>();
  const otherwise: Level[] = [];
  for (const level of levels) {
    const { terminals, calls, action } = level[side];
    for (const word of terminals.keys()) if (!byWord.has(word)) byWord.set(word, [...otherwise]);
    const takesAnyToken = calls.length > 0 || action !== undefined;
    for (const word of (takesAnyToken ? byWord : terminals).keys()) byWord.get(word)?.push(level);
    if (takesAnyToken) otherwise.push(level);
  }
  return { byWord, otherwise };
}

/** The levels of an entry. Immutable. */
export class Levels {
  /** From the lowest. */
  readonly all: readonly Level[];
  private openings: Index | undefined;
  private continuations: Index | undefined;

  constructor(all: readonly Level[] = []) {
    this.all = all;
  }

  /** A phrase starts with the loosest rule that fits. */
  openingWith(word: string): readonly Level[] {
    this.openings ??= indexOf(this.all.toReversed(), "opening");
    return this.openings.byWord.get(word) ?? this.openings.otherwise;
  }

  /** It goes on with the tightest. */
  continuingWith(word: string): readonly Level[] {
    this.continuations ??= indexOf(this.all, "continuation");
    return this.continuations.byWord.get(word) ?? this.continuations.otherwise;
  }
}

/** Adds rules to one level of an entry, as `withRules` does to an entry that has no levels. */
export function withRulesAt(entry: Entry, number: number, rules: readonly Rule[]): Entry {
  const all = entry.levels?.all ?? [];
  const below = all.findLastIndex((level) => level.number < number);
  const known = all.at(below + 1)?.number === number ? all[below + 1] : undefined;
  const { opening, continuation } = withRules(
    { ...entry, opening: known?.opening ?? noRules, continuation: known?.continuation ?? noRules },
    rules,
  );
  return { ...entry, levels: new Levels(all.toSpliced(below + 1, known ? 1 : 0, { number, opening, continuation })) };
}
