import { html, svg } from './dom.js';

const MAX_BARS = 60;

/** A value and how much weight it has. */
export type Point = readonly [value: number, weight: number];

/**
 * A bar chart of the weight between `from` and `to`. Where `whole` is set the values are integers and
 * `to` is one of them.
 */
export function chart(
  label: string,
  points: Iterable<Point>,
  from: number,
  to: number,
  whole: boolean,
): HTMLElement {
  const span = to - from + Number(whole);
  const width = whole ? Math.ceil(span / MAX_BARS) : span / 30;
  const bars = new Array<number>(whole ? Math.ceil(span / width) : 30).fill(0);
  for (const [value, weight] of points) {
    const bar = Math.floor((value - from) / width);
    if (bar >= 0 && bar < bars.length) bars[bar] += weight;
  }
  const peak = Math.max(...bars);
  const shapes = bars.map((weight, i) =>
    svg('rect', { x: i + 0.08, y: 1 - weight / peak, width: 0.84, height: weight / peak }),
  );
  const frame = {
    class: 'bars',
    viewBox: `0 0 ${bars.length} 1`,
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': label,
  };
  const ends = [from, to].map((end) => html('span', {}, [`${end}`]));
  return html('div', { class: 'chart' }, [
    svg('svg', frame, shapes),
    html('div', { class: 'axis hint' }, ends),
  ]);
}
