import { definePlugin } from "@bantam/sdk";
import { grammar } from "./field.generated.js";
import { field } from "./field.ts";
import { addField, fieldKind } from "./structure.ts";

export default definePlugin({
  name: "field",
  apply({ hooks }) {
    hooks.grammar.tap("field", (grammars) => grammars.add(grammar));
    hooks.objects.tap("field", (kinds) => kinds.add(fieldKind));
    hooks.commands.tap("field", (commands) => commands.add({ name: "AddField", run: addField }));
    hooks.tactics.tap("field", (tactics) => tactics.add({ name: "Field", run: () => field }));
  },
});
