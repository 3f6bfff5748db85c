export const TICKS_PER_SECOND = 30;
export const TICK_TIME = 1 / TICKS_PER_SECOND;
