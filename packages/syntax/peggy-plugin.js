// Peggy's own output reads characters, and sets up every rule afresh on each call. Coq's tokens depend on the rules in
// force, and parsers call each other many times in a sentence. So this plugin keeps Peggy's notation and checks, and
// emits plain functions over a `Reader` of tokens. Each returns `undefined` when it fails, having consumed nothing.
import peggy from "peggy";

const ENTRY_NAME = /^(\w+:\w+)( list)?(?: \((.+)\))?$/;
const NODE_MAKER = `function $nodeMaker(reader, start) {
const span = reader.spanFrom(start);
return (name, ...parts) => reader.node(name, parts, span);
}`;
const quote = JSON.stringify;
const hasSteps = ({ type }) => type === "sequence" || type === "action";

export function tokenParsers(name) {
  return {
    use({ passes }) {
      passes.prepare.unshift(markEntryCalls);
      passes.transform = [];
      passes.semantic = [];
      passes.generate = [(ast, _options, session) => (ast.code = new Generator(ast, session).module(name))];
    },
  };
}

/** To Peggy's checks, a call of an entry should look like a character class: a leaf that consumes input. */
function markEntryCalls(ast) {
  peggy.compiler.visitor.build({
    library_ref: (call) => Object.assign(call, { type: "class", entry: `${call.library}:${call.name}` }),
  })(ast);
}

/** The entry to which a rule adds, by its display name: "universe:entry", then perhaps "list" and "(a description)". */
function entryOf({ expression }) {
  const [, name, list, description] = (expression.type === "named" && ENTRY_NAME.exec(expression.name)) || [];
  return name && { name, type: list ? "list" : "tree", description };
}

class Generator {
  constructor(ast, session) {
    this.ast = ast;
    this.session = session;
    this.rules = new Map(ast.rules.map((rule) => [rule.name, rule]));
    this.tokens = new Set();
    this.tables = [];
    this.labels = 0;
  }

  module(name) {
    if (this.ast.initializer) this.refuse(this.ast.initializer, "A per-parse initializer");
    const functions = this.ast.rules.map((rule) => `function $${rule.name}(reader) {\n${this.rule(rule)}\n}`);
    const entries = this.ast.rules.filter(entryOf).map((rule) => {
      const fields = quote(entryOf(rule)).slice(1, -1);
      return `{ ${fields}, parse: $${rule.name} }`;
    });
    const exported = `{ name: ${quote(name)}, tokens: ${quote([...this.tokens])}, entries: [\n${entries.join(",\n")}] }`;
    const preamble = this.ast.topLevelInitializer?.code ?? "";
    return [preamble, NODE_MAKER, ...functions, ...this.tables, `export const grammar = ${exported};\n`].join("\n");
  }

  rule(rule) {
    const body = entryOf(rule) ? rule.expression.expression : rule.expression;
    const isLong = body.type === "choice" && body.alternatives.length > 3;
    return isLong ? `return ${this.dispatch(rule.name, body)};` : this.body(body);
  }

  /** A long choice looks at the next token, and tries only the alternatives that can start with it. */
  dispatch(name, choice) {
    const alternatives = choice.alternatives.map((alternative, index) => {
      const parser = `$${name}$${index}`;
      this.tables.push(`function ${parser}(reader) {\n${this.body(alternative)}\n}`);
      return { parser, words: this.firstWords(alternative) };
    });
    const parsers = (list) => `[${list.map(({ parser }) => parser).join(", ")}]`;
    const startingWith = (word) => parsers(alternatives.filter(({ words }) => words?.includes(word) ?? true));
    const words = [...new Set(alternatives.flatMap(({ words }) => words ?? []))];
    const byWord = `new Map([${words.map((word) => `[${quote(word)}, ${startingWith(word)}]`).join(", ")}])`;
    const table = `{ all: ${parsers(alternatives)}, byWord: ${byWord}, otherwise: ${startingWith(undefined)} }`;
    this.tables.push(`const $${name}$table = ${table};`);
    return `reader.choose($${name}$table)`;
  }

  /** The tokens with which an expression can start, or `undefined` when they are not known. */
  firstWords(node) {
    switch (node.type) {
      case "literal":
        return node.value === "" ? undefined : [node.value];
      case "sequence":
        return this.firstWords(node.elements[0]);
      case "choice": {
        const words = node.alternatives.map((alternative) => this.firstWords(alternative));
        return words.includes(undefined) ? undefined : words.flat();
      }
      case "rule_ref": {
        const rule = this.rules.get(node.name);
        return entryOf(rule) ? undefined : this.firstWords(rule.expression);
      }
      case "action":
      case "group":
      case "labeled":
      case "named":
      case "one_or_more":
        return this.firstWords(node.expression);
      default:
        return undefined;
    }
  }

  /** A JavaScript expression that parses. */
  emit(node) {
    const inner = () => this.parser(node.expression);
    switch (node.type) {
      case "literal":
        return this.literal(node);
      case "class":
        return node.entry ? `reader.entry(${quote(node.entry)})` : this.refuse(node, "A character class");
      case "rule_ref": {
        const entry = entryOf(this.rules.get(node.name));
        return entry ? `reader.entry(${quote(entry.name)})` : `$${node.name}(reader)`;
      }
      case "choice":
        // A token is never null, as the value of an action or of an optional part may be.
        if (node.alternatives.every(({ type, value }) => type === "literal" && value !== "")) {
          return `(${node.alternatives.map((alternative) => this.emit(alternative)).join(" ?? ")})`;
        }
        return `(${this.parser(node)})()`;
      case "action":
      case "sequence":
        return `(${this.parser(node)})()`;
      case "group":
      case "labeled":
        return this.emit(node.expression);
      case "named":
        return `reader.described(${quote(node.name)}, ${inner()})`;
      case "optional":
        return `(${this.emit(node.expression)} ?? null)`;
      case "zero_or_more":
        return `reader.repeat(${inner()}, 0)`;
      case "one_or_more":
        return `reader.repeat(${inner()}, 1)`;
      case "repeated":
        return this.repetition(node);
      case "simple_and":
        return `(reader.sees(${inner()}) ? null : undefined)`;
      case "simple_not":
        return `(reader.sees(${inner()}) ? undefined : null)`;
      case "semantic_and":
        return `((() => {${node.code}})() ? null : undefined)`;
      case "semantic_not":
        return `((() => {${node.code}})() ? undefined : null)`;
      default:
        return this.refuse(node, node.type === "any" ? "The wildcard" : "The $ operator");
    }
  }

  literal(node) {
    if (node.value === "") return "null";
    if (node.ignoreCase || /\s/.test(node.value)) this.refuse(node, "A literal that is not exactly one token");
    if (!/^\w/.test(node.value)) this.tokens.add(node.value);
    return `reader.word(${quote(node.value)})`;
  }

  repetition(node) {
    const { min, max, delimiter, expression } = node;
    if ([min ?? max, max].some((bound) => bound.type !== "constant")) this.refuse(node, "A computed count");
    const bounds = `${(min ?? max).value}, ${max.value ?? "Infinity"}`;
    return `reader.repeat(${this.parser(expression)}, ${bounds}${delimiter ? `, ${this.parser(delimiter)}` : ""})`;
  }

  parser(node) {
    return `() => {\n${this.body(node)}\n}`;
  }

  /** Statements that parse, and return the value. */
  body(node) {
    if (node.type === "group") return this.body(node.expression);
    const alternatives = node.type === "choice" ? node.alternatives : [node];
    const start = alternatives.some(hasSteps) ? ["const $start = reader.position;"] : [];
    const attempts = alternatives.map((alternative, at) => this.attempt(alternative, at === alternatives.length - 1));
    return ["let $value;", ...start, ...attempts].join("\n");
  }

  /** Statements that return the value if they parse, and otherwise go on. Every call saved shortens the start. */
  attempt(node, isLast) {
    const succeed = (value) => `if (($value = ${value}) !== undefined) return $value;`;
    if (!hasSteps(node)) return isLast ? `return ${this.emit(node)};` : succeed(this.emit(node));
    const elements = node.elements ?? node.expression.elements ?? [node.expression];
    const label = `$attempt${this.labels++}`;
    const names = elements.map((element, index) => element.label ?? `$${index}`);
    const steps = elements.map((element, at) =>
      node.type === "action" && !element.label
        ? `if (${this.emit(element)} === undefined) break ${label};`
        : `const ${names[at]} = ${this.emit(element)};\nif (${names[at]} === undefined) break ${label};`,
    );
    const plucked = names.filter((_, index) => elements[index].pick);
    const value = plucked.length === 1 ? plucked[0] : `[${(plucked.length > 0 ? plucked : names).join(", ")}]`;
    const ending = node.type === "action" ? this.action(node.code, succeed) : `return ${value};`;
    return [`${label}: {`, ...steps, ending, "}", "reader.retreat($start);"].join("\n");
  }

  action(code, succeed) {
    const node = /\bnode\(/.test(code) ? "const node = $nodeMaker(reader, $start);\n" : "";
    const span = /\bspan\b/.test(code) ? "const span = reader.spanFrom($start);\n" : "";
    const returned = /^\s*return ([^;]*);\s*$/.exec(code)?.[1];
    return span + node + succeed(returned === undefined ? `(() => {{${code}}\nreturn null;})()` : `(${returned}\n)`);
  }

  refuse(node, what) {
    this.session.error(`${what} has no meaning in a grammar of tokens`, node.location);
    return "undefined";
  }
}
