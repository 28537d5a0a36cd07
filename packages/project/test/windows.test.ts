// The sources run here with the paths of Windows, on a drive C: that stands for the root of this machine's files.
import { readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { Session } from "@bantam/vernac";
import { afterEach, describe, expect, test, vi } from "vitest";
import { npmProgram, programOf } from "../../../scripts/programs.js";
import { nodePlatform as ownPlatform } from "../../sdk/dist/node.js";
import { listFolder, writeWhole } from "../src/files.ts";
import { nodePlatform } from "../src/platform.ts";

const { onDrive, folderWith } = await vi.hoisted(async () => ({
  onDrive: (path) => (path.startsWith("/") ? `C:${path.replaceAll("/", "\\")}` : path),
  ...(await import("../../../test-support/folder.js")),
}));

vi.mock("node:path", async (original) => (await original()).win32);
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const offDrive = (word) =>
    /^(C:)?\\/.test(word) && process.platform !== "win32" ? word.replace("C:", "").replaceAll("\\", "/") : word;
  const translating = (name) => vi.fn((...words) => fs[name](...words.map(offDrive)));
  const names = Object.keys(fs).filter((name) => name.endsWith("Sync"));
  const realpathSync = { native: (path) => onDrive(fs.realpathSync.native(offDrive(path))) };
  return { ...Object.fromEntries(names.map((name) => [name, translating(name)])), realpathSync };
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.mocked(renameSync).mockReset();
});

test("~ ends at either kind of slash, and the home folder is not expanded again", () => {
  vi.stubEnv("HOME", "C:\\Users\\$PLACE");
  vi.stubEnv("PLACE", "here");
  const platform = nodePlatform({ packages: [] });
  expect(["~", "~\\lib", "~/lib", "~ada\\$PLACE", "a\\~"].map((path) => platform.expand(path))).toEqual([
    "C:\\Users\\$PLACE",
    "C:\\Users\\$PLACE\\lib",
    "C:\\Users\\$PLACE/lib",
    "C:\\Users\\ada\\here",
    "a\\~",
  ]);
});

test.skipIf(process.platform === "win32")("a link is followed unless it leads back up", () => {
  const { path, file } = folderWith({ "lib/in/A.v": "", "lib/i/B.v": "" });
  const links = { aside: file("lib/i"), root: "/", self: file("lib/in"), top: path, up: file("lib") };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, file(`lib/in/${name}`));
  expect(listFolder(onDrive(file("lib/in")))?.folders).toEqual(["aside"]);
});

test("a file in a subfolder has its logical path, and .\\ is the working folder alone", () => {
  const { path } = folderWith({ "sub/A.v": "Definition a := O.", "Here.v": "Check O." });
  const own = ownPlatform({ library: `${import.meta.dirname}/../../stdlib` });
  const platform = {
    ...nodePlatform({ packages: [], workingFolder: onDrive(path) }),
    libraries: () => own.libraries().map(({ folder, root }) => ({ folder: onDrive(folder), root })),
    loadPlugin: (name, folders) => own.loadPlugin(name, folders),
  };
  const session = new Session({ platform, loadPath: [{ folder: ".", root: "My", recursive: true }] });
  expect(session.compile("sub\\A.v").failure).toBeUndefined();
  expect(session.run("Require My.sub.A. Check My.sub.A.a.").failure).toBeUndefined();
  expect(session.run(String.raw`Load ".\\Here".`).failure).toBeUndefined();
  expect(session.run(String.raw`Load ".\\A".`).failure?.message).toContain("Can't find file");
});

describe("a file that another program holds", () => {
  const failing = (code) => () => {
    throw Object.assign(new Error(code), { code });
  };

  test("is written once it is let go", () => {
    const { path, file } = folderWith({ "A.vo": "old" });
    for (const code of ["EPERM", "EBUSY", "EACCES"]) vi.mocked(renameSync).mockImplementationOnce(failing(code));
    writeWhole(onDrive(file("A.vo")), "new");
    expect([readdirSync(path), readFileSync(file("A.vo"), "utf8")]).toEqual([["A.vo"], "new"]);
  });

  test.each([
    ["EBUSY", "another program is using it", 7],
    ["ENOSPC", "the disk is full", 1],
  ])("is left as it was after a lasting %s", (code, cause, tries) => {
    const { path, file } = folderWith({ "A.vo": "old" });
    vi.mocked(renameSync).mockImplementation(failing(code));
    expect(() => writeWhole(onDrive(file("A.vo")), "new")).toThrow(cause);
    expect(renameSync).toHaveBeenCalledTimes(tries);
    expect([readdirSync(path), readFileSync(file("A.vo"), "utf8")]).toEqual([["A.vo"], "old"]);
  });
});

test("the build's scripts run programs through Node, so that no shell reads their paths", () => {
  const execPath = "C:\\Program Files\\nodejs\\node.exe";
  const npmUnder = (runner) => npmProgram({ platform: "win32", execPath, env: { npm_execpath: runner } });
  const beside = [execPath, "C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js"];
  expect(npmUnder("D:\\R&D %x%\\npm-cli.js")).toEqual([execPath, "D:\\R&D %x%\\npm-cli.js"]);
  expect([npmUnder(undefined), npmUnder("D:\\pnpm.cjs")]).toEqual([beside, beside]);
  for (const words of [["turbo"], ["oxlint"], ["typescript", "tsc"], ["@biomejs/biome", "biome"]]) {
    const [program, script] = programOf(...words);
    expect([program, readFileSync(script, "utf8").split("\n")[0]]).toEqual([process.execPath, "#!/usr/bin/env node"]);
  }
});
