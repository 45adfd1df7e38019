// The site's Python: fetches its parts when they are first needed, and runs them in a worker.

/** @typedef {import("../../widgets/js/kit/types.js").Asking} Asking */
/** @typedef {import("./types.js").Manifest} Manifest */
/** @typedef {{worker: Worker, sent: Set<string>, call: (message: object) => Promise<any>}} Session */

// In milliseconds. Work that is given up may end by itself, which saves starting Python again.
const GRACE = 400;
const LONGEST_SILENCE = 30_000;
const LONGEST_START = 90_000;
const FIRST_PARTS = ["python", "flint", "zlab"];

/** @type {(milliseconds: number) => Promise<void>} */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** @type {(address: string) => Promise<HTMLScriptElement>} */
const runScript = (address) =>
  new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: address });
    script.addEventListener("load", () => resolve(script));
    script.addEventListener("error", () => reject(new Error("a file of the site is missing")));
    document.head.append(script);
  });

/** @type {(address: string) => Promise<Blob>} A page on disk can read nothing but scripts. */
async function readFromDisk(address) {
  const script = await runScript(`${address}.js`);
  script.remove();
  /** @type {string[]} */
  const pieces = Reflect.get(script, "pieces") ?? [];
  const blobs = [];
  // A piece at a time, so that the page stays alive.
  for (const piece of pieces) blobs.push(await (await fetch(`data:;base64,${piece}`)).blob());
  return new Blob(blobs);
}

/** @type {(address: string, onBytes: (count: number) => void) => Promise<Blob>} */
async function download(address, onBytes) {
  const stalled = new AbortController();
  const giveUp = () => stalled.abort(new Error("the connection went silent"));
  let timer = setTimeout(giveUp, LONGEST_SILENCE);
  try {
    const response = await fetch(address, { signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    let count = 0;
    const counting = new TransformStream({
      transform(chunk, next) {
        clearTimeout(timer);
        timer = setTimeout(giveUp, LONGEST_SILENCE);
        onBytes((count += chunk.length));
        next.enqueue(chunk);
      },
    });
    return await new Response(response.body.pipeThrough(counting)).blob();
  } catch (error) {
    if (stalled.signal.aborted) throw stalled.signal.reason;
    throw error instanceof TypeError ? new Error("the site could not be reached") : error;
  } finally {
    clearTimeout(timer);
  }
}

/** @type {(source: string) => Session} From data:, the one address that a page on disk may use. */
function startWorker(source) {
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`, {
    type: "module",
  });
  /** @type {Session["call"]} */
  const call = (message) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", ({ data }) =>
        "fault" in data ? reject(new Error(data.fault)) : resolve(data.reply),
      );
      port1.start();
      worker.postMessage(message, [port2]);
    });
  const broken = new Promise((_, reject) => {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      reject(new Error(event.message || "this browser did not start the worker"));
    });
  });
  return { worker, sent: new Set(), call: (message) => Promise.race([call(message), broken]) };
}

/** @type {<T>(promise: Promise<T>, signal?: AbortSignal) => Promise<T>} */
const until = (promise, signal) =>
  new Promise((resolve, reject) => {
    if (signal?.aborted) reject(signal.reason);
    signal?.addEventListener("abort", () => reject(signal.reason));
    promise.then(resolve, reject);
  });

/** @type {(manifest: Manifest, workerSource: string) => import("../../widgets/js/kit/types.js").Engine} */
export function connect({ base, parts, editor }, workerSource) {
  /** @type {Map<string, Promise<Blob>>} Kept, so that starting again needs no network. */
  const blobs = new Map();
  /** @type {Record<string, number>} */
  const arrived = {};
  const progress = new EventTarget();
  /** @type {Session | undefined} */
  let session;
  /** @type {Promise<Session> | undefined} */
  let ready;
  /** @type {Promise<unknown>} */
  let queue = Promise.resolve();
  let hasFailed = false;

  /** @param {string} name */
  function fetchPart(name) {
    const { file, bytes } = parts[name];
    /** @param {number} count */
    const onBytes = (count) => {
      arrived[name] = Math.min(count, bytes);
      progress.dispatchEvent(new Event("bytes"));
    };
    const fromDisk = location.protocol === "file:";
    const blob = blobs.get(name) ?? (fromDisk ? readFromDisk : download)(base + file, onBytes);
    blobs.set(name, blob);
    blob.then(
      () => onBytes(bytes),
      () => blobs.delete(name),
    );
    return blob;
  }

  /** @type {(own: Session, name: string) => Promise<void>} */
  async function send(own, name) {
    // As bytes, since Safari lets a worker that came from a data: address read no blob.
    const archive = await (await fetchPart(name)).arrayBuffer();
    await own.call({ name, archive }).catch((error) => {
      blobs.delete(name);
      throw error;
    });
    own.sent.add(name);
  }

  function stop() {
    session?.worker.terminate();
    [session, ready] = [undefined, undefined];
  }

  async function boot() {
    const own = (session = startWorker(workerSource));
    // Python first, so that it starts while the rest arrives.
    const python = fetchPart("python");
    const rest = python.then(() => Promise.all([send(own, "flint"), send(own, "zlab")]));
    const started = Promise.all([send(own, "python"), rest]).then(() => own.call({ start: true }));
    // Where Pyodide cannot run, it says nothing and never starts.
    const silence = Promise.all(FIRST_PARTS.map((name) => python.then(() => fetchPart(name))))
      .then(() => pause(LONGEST_START))
      .then(() => Promise.reject(new Error("this browser did not start it")));
    await Promise.race([started, silence]);
    return own;
  }

  /** @type {(error: Error) => never} */
  function failedToLoad(error) {
    hasFailed = true;
    stop();
    throw new Error(`Python did not load: ${error.message}. Check the connection, and try again.`);
  }

  /** @type {<T>(names: string[], loading: Promise<T>, asking: Asking) => Promise<T>} */
  function reporting(names, loading, { signal, onProgress }) {
    /** @param {(name: string) => number} size */
    const total = (size) => names.reduce((sum, name) => sum + size(name), 0);
    const report = () =>
      onProgress?.(total((name) => arrived[name] ?? 0) / total((name) => parts[name].bytes));
    report();
    progress.addEventListener("bytes", report);
    return until(loading, signal).finally(() => progress.removeEventListener("bytes", report));
  }

  /** @type {(own: Session, request: object, asking: Asking) => Promise<any>} */
  async function work(own, request, asking) {
    asking.onProgress?.(null);
    const answer = own.call({ request: JSON.stringify(request) });
    try {
      const reply = JSON.parse(await until(answer, asking.signal));
      if (!reply.needs) return reply;
      if (own.sent.has(reply.needs))
        throw new Error("Python cannot use what it loaded. Reload the page.");
      await reporting([reply.needs], send(own, reply.needs).catch(failedToLoad), asking);
      return await work(own, request, asking);
    } catch (error) {
      const ended = answer.then(
        () => true,
        () => false,
      );
      if (!(await Promise.race([ended, pause(GRACE)]))) {
        stop();
        start();
      }
      throw error;
    }
  }

  function start() {
    // After a failure, only a request tries again, and not every key that is pressed.
    if (!hasFailed) (ready ??= boot().catch(failedToLoad)).catch(() => {});
  }

  /** @type {(request: object, asking?: Asking) => Promise<any>} */
  function ask(request, asking = {}) {
    const turn = queue.then(async () => {
      asking.signal?.throwIfAborted();
      hasFailed = false;
      start();
      const starting = /** @type {Promise<Session>} */ (ready);
      const own =
        (await Promise.race([starting, undefined])) ??
        (await reporting(FIRST_PARTS, starting, asking));
      return work(own, request, asking);
    });
    queue = turn.catch(() => {});
    return until(turn, asking.signal);
  }

  return {
    start,
    ask,
    async editor() {
      await runScript(base + editor);
      return Reflect.get(globalThis, "zlab").load("editor/index.js");
    },
  };
}
