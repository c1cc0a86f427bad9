/** A value that changes as rules are read. Times are rule counts, and are set in order. */
export class Timeline<T> {
  private readonly times: number[] = [];
  private readonly values: T[] = [];

  get latest(): T | undefined {
    return this.values.at(-1);
  }

  /** `value` holds for whatever comes after the first `time` rules. */
  set(time: number, value: T): void {
    this.times.push(time);
    this.values.push(value);
  }

  at(time: number): T | undefined {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.times[middle] ?? 0) <= time) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? undefined : this.values[low - 1];
  }
}
