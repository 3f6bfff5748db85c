/** The controls, keys and pointer, as the host last set them. */
export class InputState {
  readonly controls = new Map<number, number>();
  readonly keys = new Set<number>();
  pointerX = 0;
  pointerZ = 0;
  pointerGuid: number | undefined = undefined;
}
