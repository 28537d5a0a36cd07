/** What would have let parsing go on, at the furthest token where it failed. */
export class Expectations {
  position = 0;
  readonly items: string[] = [];

  add(position: number, item: string): void {
    if (position < this.position) return;
    if (position > this.position) this.items.length = 0;
    this.position = position;
    this.items.push(item);
  }

  /** A mark for `forget`. */
  mark(position: number): number {
    return position === this.position ? this.items.length : 0;
  }

  /** Drops what was expected at a position since the mark was taken. */
  forget(position: number, mark: number): void {
    if (position === this.position) this.items.splice(mark);
  }
}
