import { expect, test } from "vitest";
import {
  apply,
  Environment,
  KernelError,
  makeConstant,
  makeCast,
  makeProduct,
  PROP,
  readLibrary,
  replayDeclaration,
  SET,
} from "../src/index.ts";

const [A, B, a, P, t] = ["A", "B", "a", "P", "t"].map((name) => makeConstant(`M.${name}`));

/** `t` is opaque, and stands for `A`. */
const base = Environment.empty("M")
  .addAxiom("M.A", SET)
  .addAxiom("M.B", SET)
  .addAxiom("M.a", A)
  .addAxiom("M.P", makeProduct(undefined, A, PROP))
  .addDefinition({ name: "M.t", type: SET, body: A, opaque: true });

const sealed = { name: "M.x", type: t, body: a, opaque: true, isSealed: true };

test("a sealed definition sees through an opaque constant, and no other does", () => {
  expect(base.addDefinition(sealed).constant("M.x")).toMatchObject({ kind: "opaque", body: undefined });
  expect(() => base.addDefinition({ ...sealed, isSealed: false })).toThrow(KernelError);
  expect(() => base.addDefinition({ ...sealed, opaque: false })).toThrow(KernelError);
});

test("its body must still have its type", () => {
  expect(() => base.addDefinition({ ...sealed, type: B })).toThrow(KernelError);
});

test("its type must be well formed without the hidden bodies", () => {
  const known = base.addDefinition(sealed).addAxiom("M.p", apply(P, [a]));
  const proof = { name: "M.q", body: makeConstant("M.p"), opaque: true, isSealed: true };
  expect(known.addDefinition({ ...proof, type: apply(P, [a]) }).constant("M.q").kind).toBe("opaque");
  expect(() => known.addDefinition({ ...proof, type: apply(P, [makeConstant("M.x")]) })).toThrow(KernelError);
});

test("what follows it sees no more than before", () => {
  const after = base.addDefinition(sealed);
  expect(after.constant("M.t").body).toBeUndefined();
  expect(() => after.addDefinition({ name: "M.y", type: A, body: makeConstant("M.x") })).toThrow(KernelError);
});

test("it does not see through an imported constant, whose proof may change while its fingerprint stays", () => {
  const user = Environment.empty("N").importLibrary(readLibrary(base.exportLibrary(undefined)));
  expect(() => user.addDefinition({ ...sealed, name: "N.x" })).toThrow(KernelError);
  const own = user.addDefinition({ name: "N.t", type: SET, body: A, opaque: true });
  expect(own.addDefinition({ ...sealed, name: "N.x", type: makeConstant("N.t") }).constant("N.x").kind).toBe("opaque");
});

test("its body is a global, as a replay requires", () => {
  expect(() => base.addDefinition({ ...sealed, body: makeCast(a, A) })).toThrow(KernelError);
});

test("it can be replayed", () => {
  const after = base.addDefinition(sealed);
  expect(after.declaredSince(base)).toEqual(["M.x"]);
  expect(replayDeclaration(base, after.constant("M.x")).constant("M.x").kind).toBe("opaque");
});
