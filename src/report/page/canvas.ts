import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

const COLOURS = [
  ...["text", "muted", "line", "panel", "well", "accent", "running", "succeeded", "failed"],
  ...["land", "ocean", "void", "grid", "night", "player", "thing", "item"],
] as const;

export type Palette = Record<(typeof COLOURS)[number], string> & { isDark: boolean };

export interface Surface {
  pen: CanvasRenderingContext2D;
  width: number;
  height: number;
  palette: Palette;
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
  return { ...colours, isDark: darkScheme.matches } as Palette;
}

/** Draws after every render, and again when the canvas's size or the colour scheme changes. */
export function useCanvas(draw: (surface: Surface) => void): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const [palette, setPalette] = useState(readPalette);
  useEffect(() => {
    const sizes = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    const recolour = () => setPalette(readPalette());
    if (canvas.current) sizes.observe(canvas.current);
    darkScheme.addEventListener("change", recolour);
    return () => {
      sizes.disconnect();
      darkScheme.removeEventListener("change", recolour);
    };
  }, []);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen || width === 0 || height === 0) return;
    const [across, down] = [width, height].map((length) => Math.round(length * devicePixelRatio));
    if (pen.canvas.width !== across || pen.canvas.height !== down)
      Object.assign(pen.canvas, { width: across, height: down });
    pen.setTransform(across / width, 0, 0, down / height, 0, 0);
    pen.clearRect(0, 0, width, height);
    pen.font = "11px system-ui, sans-serif";
    pen.textBaseline = "middle";
    draw({ pen, width, height, palette });
  });
  return canvas;
}

const GOLDEN_ANGLE = 137.5;

/** Neighbouring numbers get hues far apart. */
export function hueOf(number: number): number {
  return (205 + number * GOLDEN_ANGLE) % 360;
}

export function wheelFactor({ deltaY, deltaMode }: WheelEvent): number {
  return Math.exp((deltaY * (deltaMode === 0 ? 1 : 30)) / 500);
}
