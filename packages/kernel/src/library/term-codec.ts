// A term is written in postfix order: the children of a node, its tag, then its other fields. So neither direction
// recurses. A subterm that comes again is written as the number of its first node.
import * as build from "../builders.ts";
import type { Deferred } from "../deferred.ts";
import type { Application, CaseDisplay, Name, Recursive, Term } from "../term.ts";
import { transform } from "../traversal.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { decoding } from "./container.ts";
import type { Digest } from "./fingerprint.ts";

const TAGS = [
  "end",
  "again",
  "bound",
  "variable",
  "sort",
  "cast",
  "product",
  "lambda",
  "let",
  "application",
  "constant",
  "inductive",
  "constructor",
  "case",
  "fix",
  "cofix",
  "meta",
  "existential",
] as const;

type Field = number | Name;

function fieldsOf(term: Exclude<Term, Application>): readonly Field[] {
  switch (term.kind) {
    case "bound":
      return [term.index];
    case "sort":
      return [term.sort.family, term.sort.family === "Type" ? term.sort.universe : undefined];
    case "cast":
      return [];
    case "constructor":
      return [term.inductive, term.index];
    case "case":
      return [term.branches.length, term.inductive, term.display && JSON.stringify(term.display)];
    case "fix":
    case "cofix": {
      const decreasing = term.kind === "fix" ? term.functions.map((_, at) => term.decreasing[at]) : [];
      return [term.functions.length, ...term.functions.map(({ name }) => name), ...decreasing, term.index];
    }
    case "meta":
      return [String(term.id)];
    case "existential":
      return [String(term.id), term.instance.length];
    default:
      return [term.name];
  }
}

export class TermWriter {
  readonly output = new ByteWriter();
  /** While there is one, it takes in each term that is written, with texts in place of their numbers. */
  digest: Digest | undefined = undefined;
  private readonly numbers = new Map<string, number>();

  constructor(readonly poll?: () => void) {}

  /** The table that the numbers of texts refer to. They count from 1, and 0 is no text. */
  texts(): string[] {
    return [...this.numbers.keys()];
  }

  /** Returns the offset at which the term can be read. */
  write(root: Term): number {
    const offset = this.output.length;
    const written = new Map<Term, number>();
    const recall = (term: Term): Term | undefined => {
      const number = written.get(term);
      if (number === undefined) return undefined;
      this.put(TAGS.indexOf("again"));
      this.put(number);
      return term;
    };
    transform(root, recall, (term) => {
      this.poll?.();
      this.put(TAGS.indexOf(term.kind));
      if (term.kind === "application") this.put(term.args.length);
      else for (const field of fieldsOf(term)) this.put(field);
      written.set(term, written.size);
      return term;
    });
    this.put(TAGS.indexOf("end"));
    return offset;
  }

  private put(field: Field): void {
    if (typeof field === "number") this.digest?.number(field);
    else this.digest?.text(field);
    this.output.number(typeof field === "number" ? field : this.numberOf(field));
  }

  private numberOf(text: Name): number {
    if (text === undefined) return 0;
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size + 1);
    return this.numbers.get(text) ?? 0;
  }
}

class TermReader {
  private readonly stack: Term[] = [];
  private readonly nodes: Term[] = [];

  constructor(
    private readonly input: ByteReader,
    private readonly texts: readonly string[],
  ) {}

  read(): Term {
    for (;;) {
      const tag = TAGS.at(this.input.number());
      if (tag === "end" && this.stack.length === 1) return this.stack[0];
      if (tag === "end" || tag === undefined) throw new RangeError("a term is malformed");
      const term = tag === "again" ? this.nodes.at(this.input.number()) : this.node(tag);
      if (term === undefined) throw new RangeError("a term refers to a node that it does not have");
      if (tag !== "again") this.nodes.push(term);
      this.stack.push(term);
    }
  }

  private name(): Name {
    const number = this.input.number();
    return number === 0 ? undefined : this.texts[number - 1];
  }

  private text(): string {
    return this.name() ?? "";
  }

  private take(count: number): Term[] {
    if (count > this.stack.length) throw new RangeError("a node lacks children");
    return this.stack.splice(this.stack.length - count);
  }

  private functions(): Recursive[] {
    const count = this.input.number();
    const parts = this.take(2 * count);
    return parts.slice(0, count).map((type, at) => ({ name: this.name(), type, body: parts[count + at] }));
  }

  private node(kind: Term["kind"]): Term {
    const { input } = this;
    switch (kind) {
      case "bound":
        return build.makeBound(input.number());
      case "variable":
        return build.makeVariable(this.text());
      case "constant":
        return build.makeConstant(this.text());
      case "inductive":
        return build.makeInductive(this.text());
      case "constructor":
        return build.makeConstructor(this.text(), input.number());
      case "sort": {
        const family = this.text();
        const universe = this.text();
        return family === "Prop"
          ? build.PROP
          : family === "Set"
            ? build.SET
            : build.makeSort({ family: "Type", universe });
      }
      case "cast": {
        const parts = this.take(2);
        return build.makeCast(parts[0], parts[1]);
      }
      case "product":
      case "lambda": {
        const parts = this.take(2);
        return (kind === "product" ? build.makeProduct : build.makeLambda)(this.name(), parts[0], parts[1]);
      }
      case "let": {
        const parts = this.take(3);
        return build.makeLet(this.name(), parts[0], parts[1], parts[2]);
      }
      case "application": {
        const args = this.take(input.number());
        return build.apply(this.take(1)[0], args);
      }
      case "case": {
        const branches = this.take(input.number());
        const [predicate, scrutinee] = this.take(2);
        const inductive = this.text();
        const written = this.name();
        const display = written === undefined ? undefined : (JSON.parse(written) as CaseDisplay);
        return build.makeCase({ inductive, predicate, scrutinee, branches, display });
      }
      case "fix": {
        const functions = this.functions();
        const decreasing = functions.map(() => input.number());
        return build.makeFix(functions, decreasing, input.number());
      }
      case "cofix":
        return build.makeCoFix(this.functions(), input.number());
      case "meta":
        return build.makeMeta(Number(this.text()));
      case "existential":
        return build.makeExistential(Number(this.text()), this.take(input.number()));
    }
  }
}

/** The part of a library in which terms and data lie, with its table of texts. */
export interface Store {
  readonly bytes: Uint8Array;
  readonly texts: Deferred<readonly string[]>;
}

export function readTerm({ bytes, texts }: Store, offset: number): Term {
  return decoding(() => new TermReader(new ByteReader(bytes, offset), texts.value).read());
}
