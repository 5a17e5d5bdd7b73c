/** A function that may be called with or without `new`. */
export type Factory<Args extends unknown[], Made> = ((...args: Args) => Made) &
  (new (...args: Args) => Made);

/** Lets `make` be called with `new` too: a function that returns an object gives it either way. */
export function factory<Args extends unknown[], Made extends object>(
  make: (...args: Args) => Made,
): Factory<Args, Made> {
  return function (...args: Args): Made {
    return make(...args);
  } as Factory<Args, Made>;
}
