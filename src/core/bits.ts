/** Scratch space for reading and writing the bits of a double. Nothing stays in it between calls. */
export const bits = new DataView(new ArrayBuffer(8));
