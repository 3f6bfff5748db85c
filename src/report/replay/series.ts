/** Values that each hold from their tick until the next one's. */
export interface Series<T> {
  ticks: number[];
  values: T[];
}

export function emptySeries<T>(): Series<T> {
  return { ticks: [], values: [] };
}

export function append<T>(series: Series<T>, tick: number, value: T): void {
  series.ticks.push(tick);
  series.values.push(value);
}

/** The index of the last of the ascending ticks that is not after `tick`, or -1. */
export function indexAt(ticks: number[], tick: number): number {
  let low = 0;
  let high = ticks.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ticks[middle] <= tick) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function valueAt<T>(series: Series<T>, tick: number): T | undefined {
  return series.values[indexAt(series.ticks, tick)];
}
