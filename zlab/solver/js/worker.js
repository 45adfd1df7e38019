// Runs Pyodide. It asks the network for nothing: the page hands it each part as a tar.gz archive.

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files */

const BLOCK = 512;
const PACKAGES = "/lib/python3.14/site-packages";
// No such host can exist. The runtime's requests to it are answered from its archive.
const RUNTIME = "https://runtime.invalid/";

// Linked locally, FLINT's thousands of symbols would be copied once for each of its types.
const START = `
import os, sys
usual = sys.getdlopenflags()
sys.setdlopenflags(os.RTLD_NOW | os.RTLD_GLOBAL)
import flint
sys.setdlopenflags(usual)
from zlab.solver.answers import answer_worker
answer_worker`;

/** @type {(starting: Promise<any>) => void} */
let providePython;
/** @type {Promise<any>} The parts come in any order, so a package may have to wait for it. */
const pyodide = new Promise((resolve) => (providePython = resolve));
/** @type {(request: string) => string} */
let answer;

/** @type {(archive: ArrayBuffer) => Promise<Files>} */
async function unpack(archive) {
  const damaged = () => Promise.reject(new Error("a file of it arrived damaged"));
  const stream = new Response(archive).body?.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer().catch(damaged));
  const decoder = new TextDecoder();
  /** @type {(start: number, length: number) => string} */
  const text = (start, length) =>
    decoder.decode(bytes.subarray(start, start + length)).split("\0")[0];
  /** @type {Files} */
  const files = new Map();
  for (let at = 0; bytes[at];) {
    const [name, folder] = [text(at, 100), text(at + 345, 155)];
    const size = Number.parseInt(text(at + 124, 12), 8);
    files.set(folder ? `${folder}/${name}` : name, bytes.subarray(at + BLOCK, at + BLOCK + size));
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}

/** @type {(bytes?: Uint8Array<ArrayBuffer>) => Promise<any>} */
function importBytes(bytes = new Uint8Array()) {
  return import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);
}

/** @param {Files} files */
async function startPython(files) {
  globalThis.fetch = async (address) => {
    const body = files.get(String(address).replace(RUNTIME, ""));
    if (!body) throw new TypeError("Python in this page has no network.");
    return new Response(body, { headers: { "Content-Type": "application/wasm" } });
  };
  const [loader, runtime] = await Promise.all(
    ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => importBytes(files.get(name))),
  );
  return loader.loadPyodide({
    indexURL: RUNTIME,
    packageBaseUrl: RUNTIME,
    createPyodideModule: runtime.default,
    // A student's code must not wait for a keyboard.
    stdin: () => null,
  });
}

/** @type {(name: string, archive: ArrayBuffer) => Promise<void>} */
async function install(name, archive) {
  if (name === "python") {
    providePython(unpack(archive).then(startPython));
    await pyodide;
    return;
  }
  const files = await unpack(archive);
  const python = await pyodide;
  for (const [path, bytes] of files) {
    python.FS.mkdirTree(`${PACKAGES}/${path}`.replace(/\/[^/]*$/, ""));
    python.FS.writeFile(`${PACKAGES}/${path}`, bytes, { canOwn: true });
  }
  python.pyimport("sys").path_importer_cache.clear();
}

/** @param {{name?: string, archive: ArrayBuffer, start?: boolean, request: string}} message */
async function serve({ name, archive, start, request }) {
  if (name) return install(name, archive);
  if (start) {
    answer = (await pyodide).runPython(START);
    return undefined;
  }
  try {
    return answer(request);
  } catch (error) {
    throw new Error(`Python could not do this (${causeOf(error)}).`, { cause: error });
  }
}

/** @type {(error: unknown) => string} Of a traceback, the line that names the fault. */
function causeOf(error) {
  const lines = String(error instanceof Error ? error.message : error).split("\n");
  return (lines.findLast((line) => /^[\w.]+Error\b/.test(line)) ?? lines[0]).slice(0, 300);
}

addEventListener("message", ({ data, ports: [port] }) =>
  serve(data).then(
    (reply) => port.postMessage({ reply }),
    (error) => port.postMessage({ fault: causeOf(error) }),
  ),
);
