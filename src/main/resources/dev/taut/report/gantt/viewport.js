// The part of a chart that is in view, and where a time or a row lies in pixels.

const READABLE_ROW = 20;
const MOST_FULL_ROWS = 48;
const CROWDED_HEIGHT = 640;
const DEEPEST_ZOOM = 2 ** 24;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

class Viewport {
  constructor({ from, to }, { rows, timeFirst }) {
    Object.assign(this, { from, span: (to - from) * 1.01, rows, timeFirst, zoom: 1, time: from, row: 0 });
    this.top = 24;
    this.height = rows > MOST_FULL_ROWS ? CROWDED_HEIGHT : rows * clamp(360 / rows, READABLE_ROW, 44);
    this.bottom = this.top + this.height;
  }

  fit(left, right) {
    Object.assign(this, { left, right, width: right - left });
  }

  get pixelsPerTime() {
    return (this.width * this.zoom) / this.span;
  }

  // Rows start to grow at the zoom `timeFirst`, and stop once they can be read.
  get rowHeight() {
    const fitted = this.height / this.rows;
    return Math.max(fitted, Math.min(READABLE_ROW, (fitted * this.zoom) / this.timeFirst));
  }

  x(time) {
    return this.left + (time - this.time) * this.pixelsPerTime;
  }

  // Browsers misplace shapes that reach very far outside, so x stops just past the edge.
  nearX(time) {
    return clamp(this.x(time), this.left - 12, this.right + 12);
  }

  // The top of a row; rows count from 1.
  y(row) {
    return this.top + (row - 1 - this.row) * this.rowHeight;
  }

  timeAt(x) {
    return this.time + (x - this.left) / this.pixelsPerTime;
  }

  rowAt(y) {
    return 1 + this.row + (y - this.top) / this.rowHeight;
  }

  get firstRow() {
    return Math.floor(this.row) + 1;
  }

  get lastRow() {
    return Math.min(this.rows, Math.floor(this.rowAt(this.bottom - 0.01)));
  }

  // Brings a time and a row as near to a pixel as the chart's ends allow.
  place(time, row, x = this.left + this.width / 2, y = this.top + this.height / 2) {
    const latest = this.from + this.span - this.span / this.zoom;
    const lowest = this.rows - this.height / this.rowHeight;
    this.time = clamp(time - (x - this.left) / this.pixelsPerTime, this.from, latest);
    this.row = clamp(row - 1 - (y - this.top) / this.rowHeight, 0, lowest);
  }

  zoomBy(factor, x = this.left + this.width / 2, y = this.top + this.height / 2) {
    const [time, row] = [this.timeAt(x), this.rowAt(y)];
    this.zoom = clamp(this.zoom * factor, 1, DEEPEST_ZOOM);
    this.place(time, row, x, y);
  }
}
