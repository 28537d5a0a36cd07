// Node 20 keeps no compiled code for ES modules, so the code that runs is CommonJS (see docs/architecture.md).
// esbuild's own CommonJS output cannot share chunks and reaches each import through a getter. Its ES output is
// regular enough to be converted instead.
import { createHash } from "node:crypto";
import { init, parse } from "es-module-lexer";
import { transformSync } from "esbuild";

await init;

/** A user's bundler may put this code in an ES module, where there is no `require` for the modules of Node. */
const required = (specifier) =>
  specifier.startsWith("node:")
    ? `process.getBuiltinModule(${JSON.stringify(specifier)})`
    : `require(${JSON.stringify(specifier.replace(/^(\.\/.*)\.js$/, "$1.cjs"))})`;

/**
 * Another's package may be an ES module, whose own imports Node 20 finds under Yarn's Plug'n'Play only if it is really
 * imported. Code that the launcher compiles cannot do that, so a module is made for the purpose.
 */
function importedLater(specifier) {
  const loaded = `Promise.resolve(${required(specifier)})`;
  if (/^(\.|node:|@bantam\/)/.test(specifier)) return loaded;
  const source = JSON.stringify(`module.exports = import(${JSON.stringify(specifier)});`);
  const importer = `new (${required("node:module")})("")`;
  return `(process.versions.pnp ? ((made) => (made._compile(${source}, __filename), made.exports))(${importer}) : ${loaded})`;
}

/**
 * A bundle imports a name again, under an alias, for each source file that uses it. Here it is bound once, and `aliases`
 * says what to call the others. No inner scope of a bundle hides a name of its top.
 */
class NamedImports {
  aliases = {};
  #byModule = new Map();

  add(clause, loaded) {
    const bound = this.#byModule.get(loaded) ?? new Map();
    this.#byModule.set(loaded, bound);
    for (const [, name, local = name] of clause.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
      if (bound.has(name)) this.aliases[local] = bound.get(name);
      else bound.set(name, local);
    }
  }

  bindings() {
    const pattern = (bound) => [...bound].map(([name, local]) => `${name}: ${local}`).join(", ");
    return [...this.#byModule].map(([loaded, bound]) => `const { ${pattern(bound)} } = ${loaded};`);
  }
}

function bindingOf(statement, loaded, named) {
  const clause = /^import\s*(.*?)\s*from/s.exec(statement)?.[1];
  if (clause?.startsWith("{")) named.add(clause, loaded);
  if (clause === undefined || clause.startsWith("{")) return "";
  if (clause.startsWith("* as ")) return `const ${clause.slice("* as ".length)} = ${loaded};`;
  if (/^\w+$/.test(clause)) return `const ${clause} = ${loaded}.default ?? ${loaded};`;
  throw new Error(`This form of import is not supported: ${statement}`);
}

/** Nor is there a `__filename`. The code then lies in the program that Node was started on, which may be a link. */
const IMPORT_META = `{
  get filename() {
    if (typeof __filename === "string") return __filename;
    const { existsSync, realpathSync } = ${required("node:fs")};
    const program = ${required("node:path")}.resolve(process.argv[1] ?? "program");
    return existsSync(program) ? realpathSync(program) : program;
  },
  get dirname() { return ${required("node:path")}.dirname(this.filename); },
  get url() { return ${required("node:url")}.pathToFileURL(this.filename).href; },
}`;

/** Converts a bundle of esbuild's. The first line holds a digest, by which the launcher knows its cache. */
export function toCommonJs(bundle) {
  const [imports, exports] = parse(bundle);
  const end = exports.length === 0 ? bundle.length : bundle.lastIndexOf("export {");
  const bindings = [];
  const named = new NamedImports();
  const reexported = [];
  // A bundle has an import for each of its source files. Each module is asked for once.
  const modules = new Map();
  const moduleOf = (specifier) => {
    if (!modules.has(specifier)) {
      modules.set(specifier, `$module${modules.size}`);
      bindings.push(`const ${modules.get(specifier)} = ${required(specifier)};`);
    }
    return modules.get(specifier);
  };
  let [body, position] = ["", 0];
  for (const { n: specifier, ss: start, se: stop, d: dynamic } of imports) {
    const statement = bundle.slice(start, stop);
    body += bundle.slice(position, start);
    position = stop;
    if (dynamic === -2) body += `(${IMPORT_META})`;
    else if (dynamic >= 0)
      body +=
        specifier === undefined
          ? `Promise.resolve(${statement.replace("import", "require")})`
          : importedLater(specifier);
    else if (statement.startsWith("export *")) reexported.push(specifier);
    else bindings.push(bindingOf(statement, moduleOf(specifier), named));
  }
  bindings.push(...named.bindings());
  const members = [
    // V8 keeps such an object as a hash table. It would otherwise make a new shape for each export.
    "__proto__: null",
    ...reexported.map((specifier) => `...${required(specifier)}`),
    ...exports.map(({ n, ln }) => `${n}: ${ln}`),
  ];
  const converted = `"use strict";\n${bindings.join("\n")}\n${body}${bundle.slice(position, end)}module.exports = { ${members.join(", ")} };\n`;
  // Comments hold Greek letters, and a single one makes V8 keep the whole source at two bytes a character.
  // The names at the top stay, for stack traces and profiles.
  const shortening = { minifyWhitespace: true, minifyIdentifiers: true, define: named.aliases, lineLimit: 120 };
  const { code } = transformSync(converted, { ...shortening, target: "es2023" });
  return {
    code: `// bantam ${createHash("sha256").update(code).digest("hex").slice(0, 32)}\n${code}`,
    names: exports.map(({ n }) => n),
    reexported,
  };
}

/** The ES module that stands for a converted bundle, so that `import` and `require` reach the same copy. */
export function facadeOf(file, { names, reexported }) {
  const named = names.filter((name) => name !== "default");
  return [
    `import bundle from "./${file}";`,
    ...reexported.map((specifier) => `export * from ${JSON.stringify(specifier)};`),
    `export const { ${named.join(", ")} } = bundle;`,
    ...(names.includes("default") ? ["export default bundle.default;"] : []),
    "",
  ].join("\n");
}
