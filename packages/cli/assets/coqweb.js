// The behaviour of a page of coqweb: goals on demand, the folding of all proofs, and the filter of the index.
const { lines, steps } = JSON.parse(document.getElementById("coqweb-steps").textContent);
const panel = document.getElementById("coqweb-goals");
const buttons = [...document.querySelectorAll("[data-step]")];
let current;

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function goalElements(numbers, index) {
  const texts = numbers.map((number) => lines[number]);
  const conclusion = texts.pop();
  if (index > 0) return [element("small", `subgoal ${index + 1}`), element("pre", conclusion)];
  return [element("pre", texts.join("\n")), element("pre", conclusion, "conclusion")];
}

function show(button) {
  current?.removeAttribute("aria-current");
  current = button;
  panel.hidden = !button;
  if (!button) return;
  const goals = steps[button.dataset.step];
  const count = ["No goal is left", "1 subgoal"][goals.length] ?? `${goals.length} subgoals`;
  panel.replaceChildren(
    element("small", `${count} \u00b7 \u2191 \u2193 to step, Esc to close`),
    ...goals.flatMap(goalElements),
  );
  button.setAttribute("aria-current", "step");
  button.closest("details")?.setAttribute("open", "");
  button.focus({ preventScroll: true });
  button.scrollIntoView({ block: "nearest" });
}

/** A name can be defined inside a folded proof. */
function unfoldTarget() {
  document.querySelector(":target")?.closest("details")?.setAttribute("open", "");
}

for (const button of buttons) button.addEventListener("click", () => show(button === current ? undefined : button));

document.addEventListener("keydown", (event) => {
  const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") show(undefined);
  if (!current || !move) return;
  event.preventDefault();
  show(buttons[buttons.indexOf(current) + move] ?? current);
});

document.getElementById("coqweb-unfold")?.addEventListener("change", ({ target }) => {
  for (const proof of document.querySelectorAll("details")) proof.open = target.checked;
});

document.getElementById("coqweb-filter")?.addEventListener("input", ({ target }) => {
  for (const item of document.querySelectorAll(".index li"))
    item.hidden = !item.firstChild.textContent.toLowerCase().includes(target.value.toLowerCase());
});

addEventListener("hashchange", unfoldTarget);
addEventListener("load", unfoldTarget);
