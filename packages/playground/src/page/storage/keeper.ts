import type { Store, Trouble } from "@bantam/pages/parts/store.ts";
import { isSameScript, type Script } from "../script.ts";
import { firstFormatWork } from "./first-format.ts";
import { asPlace, asText, asVersion, fieldsOf, type Place, TOP, type Version } from "./records.ts";
import { Shelf } from "./shelf.ts";

/** In the tab's own store: all that a reload needs. */
const TAB = "bantam.tab";
/** In the shared store: the script and the place where any tab last worked, for a new tab to start from. */
const LATEST = "bantam.latest";

const freshId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

const unstored = ({ name, text }: Script): Version => ({ id: undefined, name, text, modified: 0, author: undefined });

export interface Keeping {
  /** Why the script is not stored, or will not be once it is edited. */
  readonly trouble: Trouble | undefined;
  /** Whether it has just become a script of its own, because another tab changed the one that it was. */
  readonly hasParted: boolean;
}

/**
 * Keeps the script of one tab on the shelf. A tab writes only what was changed in it, and only over the version that it
 * started from. When two tabs disagree, one's version becomes a script of its own, so neither is lost.
 */
export class Keeper {
  readonly shelf: Shelf;
  /** The name and the text in the editor, with the identity and the date of the version that they come from. */
  script: Version;
  place = TOP;
  /** Whether the shelf lacks something that was typed or opened here. */
  isUnstored = false;
  private tab = freshId();

  /** Takes up the work of this tab, else the latest of any tab, else the `tutorial`. */
  constructor(
    private readonly shared: Store,
    private readonly own: Store,
    tutorial: Script,
  ) {
    this.shelf = new Shelf(shared);
    this.script = unstored(tutorial);
    if (!this.resumeTab()) this.resumeLatest();
  }

  /** Goes over to a script of the shelf. */
  take(script: Version): void {
    [this.script, this.place, this.isUnstored] = [script, TOP, false];
  }

  /** Goes over to a text that is worth storing only once it is edited. */
  start(template: Script): void {
    this.take(unstored(template));
  }

  /** Goes over to a script from outside. One that the shelf has already is not stored twice. */
  adopt(script: Script): void {
    const known = this.shelf.list().find((other) => isSameScript(other, script));
    this.take(known ?? unstored(script));
    this.isUnstored = !known;
  }

  keep(current: Script, place: Place): Keeping {
    if (!isSameScript(current, this.script)) {
      this.script = { ...this.script, name: current.name, text: current.text };
      this.isUnstored = true;
    }
    const isActive = this.isUnstored || JSON.stringify(place) !== JSON.stringify(this.place);
    this.place = place;
    const { trouble, hasParted } = this.store();
    const { script, isUnstored, tab } = this;
    if (isActive) this.markAsLatest();
    // What cannot be brought up to date must not come back after a reload.
    if (this.own.write(TAB, { script, place, isUnstored, tab })) this.own.write(TAB, undefined);
    // Removing a key that is never used shows whether the store can be reached at all.
    return { trouble: trouble ?? this.shared.write(TAB, undefined), hasParted };
  }

  markAsLatest(): void {
    this.shared.write(LATEST, { id: this.script.id, modified: this.script.modified, ...this.place });
  }

  private store(): Keeping {
    const { script, isUnstored, tab } = this;
    const stored = isUnstored || script.author === tab ? this.shelf.find(script.id) : undefined;
    const isOvertaken = stored !== undefined && stored.modified !== script.modified && !isSameScript(stored, script);
    if (!isUnstored && !isOvertaken) return { trouble: undefined, hasParted: false };
    const version = {
      ...script,
      id: (isOvertaken ? undefined : script.id) ?? freshId(),
      modified: isUnstored ? Math.max(Date.now(), script.modified + 1) : script.modified,
      author: tab,
    };
    const trouble = this.shelf.put(version);
    this.isUnstored = trouble !== undefined;
    if (!trouble) this.script = version;
    return { trouble, hasParted: isOvertaken && !trouble };
  }

  /** A tab that has changed nothing gets the newest version of its script. */
  private resumeTab(): boolean {
    const record = fieldsOf(this.own.read(TAB));
    const script = asVersion(record.script);
    if (!script) return this.resumeFirstFormat(this.own);
    this.tab = asText(record.tab) ?? this.tab;
    this.isUnstored = record.isUnstored === true;
    this.script = (this.isUnstored || script.author === this.tab ? undefined : this.shelf.find(script.id)) ?? script;
    if (this.script.text === script.text) this.place = asPlace(record.place, script);
    return true;
  }

  private resumeLatest(): void {
    const latest = fieldsOf(this.shared.read(LATEST));
    const hasRecord = latest.modified !== undefined;
    if (!hasRecord && this.resumeFirstFormat(this.shared)) return;
    const id = asText(latest.id);
    if (!hasRecord || id !== undefined) this.script = this.shelf.find(id) ?? this.shelf.list().at(0) ?? this.script;
    if (this.script.id === id && this.script.modified === latest.modified) this.place = asPlace(latest, this.script);
  }

  private resumeFirstFormat(store: Store): boolean {
    const work = firstFormatWork(store);
    if (!work) return false;
    this.adopt(work.script);
    this.place = work.place;
    return true;
  }
}
