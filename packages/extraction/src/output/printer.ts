// What the three printers share.
import { type Expression, mentions, type Of, type Variable } from "../expressions.ts";
import { splitCode } from "../holes.ts";
import type { Group, Program } from "../program.ts";
import { join, layOut, line, type Text, verbatim } from "./layout.ts";
import { Locals, type Naming } from "./naming.ts";

/** The definitions that a file starts with, if its code needs them. */
export type Support = "unknown" | "erased" | "cast" | "absurd" | "lazy" | "repeat";

export interface FileHeading {
  readonly module: string;
  /** The modules that it has mentioned. It is read after the declarations are printed. */
  readonly imports: ReadonlySet<string>;
}

export interface ExtractedFile {
  readonly text: string;
  /** The text of its interface, in a language that has one. */
  readonly signature: (() => string) | undefined;
}

/** Whether code starts with a parenthesis that closes at its very end. */
export function isEnclosed(code: string): boolean {
  if (!code.startsWith("(") || /'[()]'|"/.test(code)) return false;
  let depth = 0;
  return (
    Array.from(code).findIndex(
      (character) => (depth += Number(character === "(") - Number(character === ")")) === 0,
    ) ===
    code.length - 1
  );
}

/** Whether code given by the user can stand anywhere without parentheses. */
export const isWord = (code: string): boolean =>
  /^([\w.']+|\([^()]*\)|\[[^[\]]*\]|"[^"]*"|'[^']+')$/.test(code) || isEnclosed(code);

export const fillHoles = (code: string, args: readonly Text[]): Text =>
  splitCode(code).map((piece) => (typeof piece === "string" ? verbatim(piece) : args[piece]));

export const typeLetter = (index: number): string =>
  String.fromCharCode(97 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));

export abstract class Printer {
  protected readonly locals: Locals;
  protected readonly poll: () => void;
  protected readonly needs = new Set<Support>();

  constructor(
    protected readonly program: Program,
    protected readonly naming: Naming,
  ) {
    this.poll = program.catalogue.scope.workspace.poll;
    this.locals = new Locals(program, naming);
  }

  file(groups: readonly Group[], heading: FileHeading): ExtractedFile {
    const declarations = groups.map((group) => this.group(group));
    const written = (parts: readonly Text[]): string => `${layOut(join([line, line], parts), this.poll)}\n`;
    const specify = this.specification?.bind(this);
    return {
      text: written([...this.preamble(heading, groups), ...declarations]),
      signature: specify && (() => written(groups.map(specify))),
    };
  }

  /** What an interface says of a group. */
  protected specification?(group: Group): Text;

  abstract group(group: Group): Text;

  protected abstract preamble(heading: FileHeading, groups: readonly Group[]): Text[];

  protected need(support: Support, text: string): string {
    this.needs.add(support);
    return text;
  }

  protected supportFrom(definitions: Readonly<Partial<Record<Support, string>>>): Text[] {
    return Object.entries(definitions).flatMap(([support, code]) =>
      this.needs.has(support as Support) ? [verbatim(code)] : [],
    );
  }

  /** The code that stands for a type wherever it is mentioned. */
  protected replacedType(name: string): string | undefined {
    const { settings } = this.program;
    return settings.isReplaced(name) ? settings.realisation(name)?.code : undefined;
  }

  /** The name of a constructor in ML, or the code given for it. */
  protected constructorCode({ inductive, index }: Pick<Of<"construct">, "inductive" | "index">): string {
    const { settings, catalogue } = this.program;
    return (
      settings.realisation(inductive)?.constructors?.[index] ??
      this.naming.global("constructor", catalogue.dataType(inductive).constructors[index].name)
    );
  }

  /** A variable in a pattern of ML. */
  protected binder(variable: Variable, body: Expression): string {
    return mentions(body, variable) ? this.locals.declare(variable) : "_";
  }
}
