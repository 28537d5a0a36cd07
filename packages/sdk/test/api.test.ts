import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiReports } from "../../../scripts/api-report.js";

const folder = new URL("../../../api/", import.meta.url);

// A line that is gone or changed is a break. After a mere addition, run `npm run api`.
test("the public API is the one recorded in api/", async () => {
  const recorded = readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), "utf8")]);
  expect(await apiReports()).toEqual(Object.fromEntries(recorded));
});
