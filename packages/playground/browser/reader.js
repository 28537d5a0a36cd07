import { eventually, visit } from "./visitor.js";

/** Someone at a page with `<bantam-proof>` elements. */
export async function read(profile, address, options) {
  const visitor = await visit(profile, address, { ...options, waits: false });
  const { page } = visitor;

  /** The first block that holds a text. */
  async function block(text) {
    const dom = await page.waitForFunction(
      (wanted) =>
        [...document.querySelectorAll("bantam-proof")]
          .flatMap(({ shadowRoot }) => [...(shadowRoot?.children ?? [])])
          .find((each) => each.querySelector(".editor").textContent.includes(wanted)),
      {},
      text,
    );
    await dom.scrollIntoView();
    const readAll = (selector) =>
      dom.evaluate((own, wanted) => [...own.querySelectorAll(wanted)].map((each) => each.textContent), selector);
    async function focus() {
      await dom.scrollIntoView();
      await eventually(async () => (await readAll(".cm-content")).length, 1);
      await dom.evaluate((own) => own.querySelector(".cm-content").focus());
    }
    async function settle() {
      await visitor.settle();
      await eventually(() => dom.evaluate((own) => own.ariaBusy), "false");
    }
    return {
      dom,
      readAll,
      focus,
      settle,
      sees: (selector, expected) => eventually(async () => (await readAll(selector)).join("\n"), expected),
      async click(kind) {
        await (await dom.$(`button.${kind}`)).click();
      },
      async press(keys, times = 1) {
        await focus();
        for (let count = 0; count < times; count++) await visitor.strike(keys);
        await settle();
      },
      /** Types over all that can be changed. */
      async answer(typed) {
        await focus();
        await visitor.strike("Mod+a");
        await visitor.strike("Backspace");
        await page.keyboard.type(typed);
      },
    };
  }
  return Object.assign(visitor, { block });
}
