/** Work that calls into Lua. An item is taken before it runs, so an error loses none of the others. */
export class Queue<T> {
  private items: T[] = [];
  private head = 0;

  get isEmpty(): boolean {
    return this.head >= this.items.length;
  }

  push(item: T): void {
    this.items.push(item);
  }

  /** Runs what is queued now. What that adds waits for the next drain. */
  drain(run: (item: T) => void): void {
    if (this.isEmpty) return;
    const items = this.items;
    const end = items.length;
    // A nested drain swaps the array, having run the rest.
    while (this.items === items && this.head < end) run(items[this.head++]);
    if (this.items !== items) return;
    this.items = items.slice(this.head);
    this.head = 0;
  }
}
