import { Interruption, type Message, Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { watchMemory } from "@bantam/project";
import { parseSentence, SyntaxRefusal } from "@bantam/syntax";
import { type IncrementalDocument, LimitReached } from "@bantam/vernac";
import { openProofs } from "@bantam/vernac/internal";
import { LRUCache } from "lru-cache";
import { ResponseError } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { documentIn, outlineIn, type Setting } from "../setting.ts";
import { findTheorem, tableOfContents } from "./contents.ts";
import { failing } from "./errors.ts";
import { endingBetween, isReadyToSave } from "./finished.ts";
import { goalConfiguration, hashOfGoals, haveEqualGoals } from "./goals.ts";
import { Parameters } from "./parameters.ts";
import { premisesOf } from "./premises.ts";

export interface Bounds {
  /** For one request, and for each sentence of a file. */
  readonly seconds: number;
  /** How many states are kept. The one that was used longest ago is dropped first. */
  readonly states: number;
}

export const DEFAULT_BOUNDS: Bounds = { seconds: 10, states: 100_000 };

/** The text that a request names by its `uri`. */
export interface Named {
  readonly setting: Setting;
  readonly text: string;
}

export type Reply = { readonly result: unknown } | { readonly error: { code: number; message: string } };

/** Where a search stands, and the document that it started from. */
interface Place {
  readonly state: State;
  readonly document: IncrementalDocument;
  readonly named: Named;
  readonly isFinished: boolean;
  readonly messages: readonly Message[];
}

const DOCUMENTS_KEPT = 16;
const POLLS_PER_LOOK = 32;
const LEVELS = { warning: 2, answer: 3, notice: 4 } as const;
/** Clients put this before a step to limit its time, whatever the dialect. */
const TIME_LIMIT = /^\s*Timeout\s+(\d+(?:\.\d+)?)\s/;

/** Answers the requests of Petanque, one at a time. States are known to the client by their numbers. */
export class Explorer {
  private readonly places: LRUCache<number, Place>;
  /** What a step from a numbered state has led to. */
  private readonly steps: LRUCache<string, number>;
  private readonly documents = new LRUCache<string, IncrementalDocument>({ max: DOCUMENTS_KEPT });
  private readonly checkMemory = watchMemory();
  private readonly bounds: Bounds;
  private lastNumber: number;
  private limit = { seconds: 0, deadline: Infinity };
  private polls = 0;

  constructor(bounds: Bounds, lastNumber = 0) {
    this.bounds = bounds;
    this.lastNumber = lastNumber;
    this.places = new LRUCache({ max: bounds.states });
    this.steps = new LRUCache({ max: bounds.states });
  }

  /** `find` gives the text behind a URI. */
  reply(method: string, fields: unknown, find: (uri: string) => Named): Reply {
    this.startClock();
    try {
      return { result: this.answer(method, new Parameters(fields), find) };
    } catch (error) {
      const isRefusal = error instanceof Refusal || error instanceof Interruption || error instanceof LimitReached;
      const kind = error instanceof SyntaxRefusal ? "syntax" : isRefusal ? "refusal" : "fault";
      const { code, message } = error instanceof ResponseError ? error : failing(kind, (error as Error).message);
      return { error: { code, message } };
    }
  }

  private answer(method: string, given: Parameters, find: (uri: string) => Named): unknown {
    const named = (): Named => find(given.text("uri"));
    const place = (name = "st"): Place => this.placeOf(given.number(name));
    switch (method) {
      case "petanque/setWorkspace":
        given.text("root");
        this.documents.clear();
        return null;
      case "petanque/get_root_state":
        return this.publish(this.after(named(), 0), given);
      case "petanque/get_state_at_pos":
        return this.publish(this.at(named(), given), given);
      case "petanque/start":
        return this.publish(this.start(named(), given.text("thm"), given.text("pre_commands", "")), given);
      case "petanque/run":
        return this.step(given);
      case "petanque/goals":
        return goalConfiguration(workspaceAt(place()));
      case "petanque/premises": {
        const { setting, text } = place().named;
        return premisesOf(workspaceAt(place()), { file: setting.file ?? "", text });
      }
      case "petanque/state/eq":
      case "petanque/state/proof/equal": {
        const [first, second] = [place("st1"), place("st2")];
        if (given.kind() === "Physical" && method === "petanque/state/eq") return first.state === second.state;
        return haveEqualGoals(workspaceAt(first), workspaceAt(second));
      }
      case "petanque/state/hash":
      case "petanque/state/proof/hash":
        return hashOfGoals(workspaceAt(place()));
      case "petanque/toc": {
        const { setting, text } = named();
        return tableOfContents(linesOf(text), outlineIn(setting, text));
      }
      case "petanque/ast":
        return { st: treeOf(place().state, given.text("text"), 0), proof_finished: false, feedback: [] };
      case "petanque/ast_at_pos":
        return this.treeAt(named(), given);
      default:
        throw failing("method", `There is no request ${method}.`);
    }
  }

  private startClock(seconds = this.bounds.seconds): void {
    this.limit = { seconds, deadline: Date.now() + 1000 * seconds };
  }

  private poll(): void {
    if (++this.polls % POLLS_PER_LOOK !== 0) return;
    const now = Date.now();
    if (now > this.limit.deadline) throw new LimitReached(`Timeout! This takes more than ${this.limit.seconds} s.`);
    this.checkMemory(now);
  }

  private placeOf(number: number): Place {
    const place = this.places.get(number);
    if (place) return place;
    const wasGiven = Number.isInteger(number) && number > 0 && number <= this.lastNumber;
    const reason = `is no longer kept: only the ${this.bounds.states} last used are. Reach it again from its start`;
    throw failing("parameters", `The state ${number} ${wasGiven ? reason : "does not exist"}.`);
  }

  private publish(place: Place, given: Parameters, number = ++this.lastNumber): { readonly st: number } {
    this.places.set(number, place);
    const result = {
      st: number,
      ...(given.option("hash") && { hash: hashOfGoals(workspaceAt(place)) }),
      proof_finished: place.isFinished,
      feedback: place.messages.map(({ level, text }) => [LEVELS[level], text]),
    };
    return result;
  }

  /** Checks a text as far as an offset, and tells how many of its sentences start before that. */
  private check({ setting, text }: Named, offset: number): { document: IncrementalDocument; count: number } {
    const key = JSON.stringify(setting);
    this.limit = { seconds: 0, deadline: Infinity };
    const document = this.documents.get(key) ?? documentIn(setting, () => this.poll());
    this.documents.set(key, document);
    document.edit(text);
    while ((document.nextSpan()?.start ?? Infinity) < offset) {
      this.startClock();
      if (!document.checkNext()) break;
    }
    this.startClock();
    return { document, count: document.sentences.findLastIndex(({ span }) => span.start < offset) + 1 };
  }

  /** The place after the sentences that start before an offset. */
  private after(named: Named, offset: number): Place {
    const { document, count } = this.check(named, offset);
    const place = { state: document.stateAfter(count), document, named, isFinished: false, messages: [] };
    if (count === 0 || document.sentences[count - 1].status !== "checked") return place;
    const isSaved = endingBetween(document.stateAfter(count - 1), place.state) === "saved";
    return { ...place, isFinished: isDone(place, isSaved) };
  }

  private at(named: Named, given: Parameters): Place {
    return this.after(named, linesOf(named.text).offsetAt(given.position()));
  }

  private start(named: Named, name: string, commands: string): Place {
    const item = findTheorem(outlineIn(named.setting, named.text), name);
    if (!item) throw failing("no theorem", `Theorem not found: the file declares no ${name}.`);
    const { document, count } = this.check(named, item.nameSpan.end);
    const { span, status } = document.sentences[count - 1];
    const place =
      commands === "" && status === "checked"
        ? this.after(named, span.end)
        : this.run(this.run(this.after(named, span.start), commands), named.text.slice(span.start, span.end));
    if (openProofs(place.state).length === 0) throw failing("no theorem", `${name} is declared without a proof.`);
    return place;
  }

  private step(given: Parameters): object {
    const [number, text] = [given.number("st"), given.text("tac")];
    const from = this.placeOf(number);
    const key = given.option("memo") ? `${number} ${text}` : undefined;
    const known = key === undefined ? undefined : this.steps.get(key);
    if (known !== undefined && this.places.has(known)) return this.publish(this.placeOf(known), given, known);
    const [prefix = "", seconds] = TIME_LIMIT.exec(text) ?? [];
    if (prefix) this.startClock(Number(seconds));
    const result = this.publish(this.run(from, text.slice(prefix.length)), given);
    if (key !== undefined) this.steps.set(key, result.st);
    return result;
  }

  private run(from: Place, text: string): Place {
    const source = { text, file: undefined };
    const messages: Message[] = [];
    const endings = new Set<ReturnType<typeof endingBetween>>();
    let { state } = from;
    for (let offset = 0; ; ) {
      const { step, after } = from.document.checker.stepFrom(state, source, offset);
      if (!step) break;
      if (step.failure) throw failing(step.failure.kind, step.failure.message);
      messages.push(...step.messages);
      endings.add(endingBetween(state, after));
      [state, offset] = [after, step.span.end];
    }
    const place = { ...from, state, messages };
    const isSaved = endings.has("saved") || (from.isFinished && openProofs(from.state).length === 0);
    return { ...place, isFinished: !endings.has("given up") && isDone(place, isSaved) };
  }

  private treeAt(named: Named, given: Parameters): unknown {
    const offset = linesOf(named.text).offsetAt(given.position());
    const { document, count } = this.check(named, offset + 1);
    const span = document.sentences.at(count - 1)?.span;
    if (count === 0 || !span || span.end <= offset) throw failing("no sentence", "No sentence is at this position.");
    try {
      return treeOf(document.stateAfter(count - 1), named.text, span.start);
    } catch (error) {
      if (error instanceof SyntaxRefusal) return null;
      throw error;
    }
  }
}

const linesOf = (text: string): TextDocument => TextDocument.create("", "coq", 0, text);
const workspaceAt = ({ document, state }: Place): Workspace => document.checker.workspace(state);
const treeOf = (state: State, text: string, offset: number): unknown =>
  parseSentence(state, text, offset)?.tree ?? null;

/** `isSaved` tells whether the last proof that ended was saved. */
const isDone = (place: Place, isSaved: boolean): boolean =>
  openProofs(place.state).length === 0 ? isSaved : isReadyToSave(workspaceAt(place));
