// Keys are written as `Mod+Shift+Enter`. `Mod` is Command on Apple's systems, and Control elsewhere.
const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

export function keysOf(event: KeyboardEvent): string {
  const held = { Mod: isApple() ? event.metaKey : event.ctrlKey, Alt: event.altKey, Shift: event.shiftKey };
  const modifiers = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
  return [...modifiers, event.key.length === 1 ? event.key.toUpperCase() : event.key].join("+");
}

export const spelt = (keys: string): string =>
  keys
    .replace("Mod", isApple() ? "⌘" : "Ctrl")
    .replace("ArrowDown", "↓")
    .replace("ArrowUp", "↑");
