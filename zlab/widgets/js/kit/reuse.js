// Work that most frames would only repeat.

/**
 * Returns `work`, which now runs again only when its arguments, as JSON, have changed. If the result
 * is a tree, `patch` then passes over it too.
 * @type {<Inputs extends unknown[], Result>(work: (...inputs: Inputs) => Result) => typeof work}
 */
export function reusing(work) {
  /** @type {{key: string, result: ReturnType<typeof work>} | undefined} */
  let latest;
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    if (latest?.key !== key) latest = { key, result: work(...inputs) };
    return latest.result;
  };
}
