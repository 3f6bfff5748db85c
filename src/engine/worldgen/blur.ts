/** A Gaussian blur of a square of values. Beyond the edge, the edge's values repeat. */
export function blur(values: Float32Array, side: number, kernelSize: number, sigma: number): Float32Array {
  const radius = Math.max(kernelSize >> 1, 0);
  const bell = Float64Array.from({ length: 2 * radius + 1 }, (_, i) =>
    Math.exp(-((i - radius) ** 2 / (2 * sigma ** 2) || 0)),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const kernel = bell.map((weight) => weight / total);
  return blurRowsAndTurn(blurRowsAndTurn(values, side, kernel), side, kernel);
}

function blurRowsAndTurn(values: Float32Array, side: number, kernel: Float64Array): Float32Array {
  const radius = kernel.length >> 1;
  const turned = new Float32Array(values.length);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      let sum = 0;
      for (let i = 0; i < kernel.length; i++) {
        sum += kernel[i] * values[y * side + Math.min(Math.max(x + i - radius, 0), side - 1)];
      }
      turned[x * side + y] = sum;
    }
  }
  return turned;
}
