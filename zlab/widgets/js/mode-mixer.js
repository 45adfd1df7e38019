// The terms of a partial-fraction expansion, one by one and summed. Python has done the algebra.

import { fitRange } from "./kit/axes.js";
import { checkbox, radios } from "./kit/controls.js";
import { formatComplex, formatNumber } from "./kit/format.js";
import { column, controls, results, row } from "./kit/layout.js";
import { glyphs, label } from "./kit/marks.js";
import { inline } from "./kit/mathml.js";
import { rangeNearOrigin, stemPlot } from "./kit/plots.js";
import { fromPython } from "./kit/python-math.js";
import { finding, formula, readout } from "./kit/text.js";
import { defineWidget } from "./kit/widget.js";
import { fitExtent, rootMarks, zPlane } from "./kit/z-plane.js";
import * as complex from "./numerics/complex.js";

/** @typedef {import("./kit/types.js").Range} Range */
/** @typedef {{poles: import("./numerics/polynomial.js").Root[], formula: string}} Term */
/** @typedef {{side: "right" | "left" | "finite", sequence: string, values: number[]}} Share */
/**
 * @typedef {object} Choice
 * @property {import("./numerics/rational.js").Ring} roc
 * @property {string} region MathML.
 * @property {string} spoken The region in plain text.
 * @property {{first: number, values: number[]}} whole
 * @property {Share[]} terms
 */
/** @typedef {{formula: string, terms: Term[], rings: Choice[]}} Data */
/** @typedef {{off: number[], ring: number, data: Data}} State */
/** @typedef {import("./kit/store.js").Store<State>} Store */

/** @type {(term: Term) => string} */
function nameOf({ poles }) {
  if (poles.length === 0) return "direct terms";
  const { at, order } = poles[poles.length - 1];
  const text = formatComplex(at, 3);
  const pair = text.includes("+") ? text.replace("+", "±") : `±${text}`;
  const place = poles.length > 1 ? `poles ${pair}` : `pole ${text}`;
  return order > 1 ? `${place}, power ${order}` : place;
}

/** @type {(term: Term, share: Share) => "decays" | "grows" | "persists"} Away from n = 0. */
function trendOf({ poles: [{ at, order }] }, { side }) {
  const outwards = (complex.abs(at) - 1) * (side === "right" ? 1 : -1);
  if (Math.abs(outwards) <= complex.TOLERANCE) return order > 1 ? "grows" : "persists";
  return outwards > 0 ? "grows" : "decays";
}

/** @type {(term: Term, share: Share) => string} */
function describeTerm(term, share) {
  if (share.side === "finite") return "is made of impulses, the same for every ROC.";
  const { at } = term.poles[0];
  let manner = at[0] > 0 ? "" : ", alternating in sign";
  if (!complex.isReal(at)) {
    const period = (2 * Math.PI) / Math.abs(complex.arg(at));
    manner = `, oscillating every ${formatNumber(period, 3)} samples`;
  }
  const place = share.side === "right" ? "outside" : "inside";
  const poles = term.poles.length > 1 ? "poles" : "pole";
  return `runs ${share.side}, since the ROC is ${place} its ${poles}. It ${trendOf(term, share)}${manner}.`;
}

/** @type {(state: State) => [string, string]} */
function describeSum({ off, data }) {
  if (off.length === 0) return ["Every term is on.", "Together they make x[n], sample for sample."];
  if (off.length === data.terms.length) return ["Every term is off.", "The sum is 0."];
  const which = off.length === 1 ? `Term ${off[0]} is` : `Terms ${off.join(", ")} are`;
  return [`${which} off.`, "The gap from each stem to its ring is what is missing from x[n]."];
}

/**
 * One scale serves all the plots, unless a growing term would flatten the rest.
 * @type {(terms: Term[], choice: Choice) => {ofSum: Range, ofTerms: Range[]}}
 */
function rangesOf(terms, { whole, terms: shares }) {
  const grows = terms.map(
    (term, k) => term.poles.length > 0 && trendOf(term, shares[k]) === "grows",
  );
  if (!grows.includes(true)) {
    const common = fitRange([whole, ...shares].flatMap(({ values }) => values));
    return { ofSum: common, ofTerms: terms.map(() => common) };
  }
  const ofTerms = shares.map(({ values }, k) =>
    grows[k] ? rangeNearOrigin(values, whole.first) : fitRange(values),
  );
  const ends = [...ofTerms.flat(), ...rangeNearOrigin(whole.values, whole.first)];
  return { ofSum: [Math.min(...ends), Math.max(...ends)], ofTerms };
}

/** @type {(store: Store, term: Term, index: number) => import("./kit/types.js").Part} */
function switchFor(store, term, index) {
  const number = index + 1;
  const binding = {
    get: () => !store.state.off.includes(number),
    /** @param {boolean} on */
    set(on) {
      const others = store.state.off.filter((other) => other !== number);
      store.set({ off: on ? others : [...others, number].toSorted((a, b) => a - b) });
    },
  };
  return checkbox(binding, { label: `Term ${number}: ${nameOf(term)}` });
}

/** @type {(state: State) => import("./kit/types.js").Mark[]} Each pole, with its terms' numbers. */
function poleMarks({ off, data: { terms } }) {
  const all = terms.flatMap(({ poles }, k) => poles.map(({ at }) => ({ at, number: k + 1 })));
  return all.flatMap((pole) => {
    const here = all.filter(({ at }) => complex.distance(at, pole.at) <= complex.TOLERANCE);
    if (here[0] !== pole) return [];
    const numbers = here.map(({ number }) => number);
    const isOff = numbers.every((number) => off.includes(number));
    const role = isOff ? "muted" : "pole";
    const text = `${numbers.length > 1 ? "terms" : "term"} ${numbers.join(", ")}`;
    const isAbove = complex.isReal(pole.at) ? pole.number % 2 === 1 : pole.at[1] > 0;
    return [
      rootMarks([{ at: pole.at, order: 1 }], "pole", { role, name: isOff ? "off" : "pole" }),
      label(pole.at, text, { role, offset: [0, isAbove ? -16 : 16] }),
    ];
  });
}

/** @type {(first: number, values: number[]) => import("./kit/types.js").Mark} A ring on each. */
const targets = (first, values) => (frame) => {
  const centres = values
    .map((value, k) => frame.toPixels([first + k, value]))
    .filter(([, y]) => y >= frame.top && y <= frame.bottom);
  return glyphs("ring", centres, 6, { role: "accent", thin: true });
};

/** @type {(store: Store) => import("./kit/widget.js").View<State>} */
function build(store) {
  const { data } = store.state;
  const { terms, rings } = data;
  const plane = zPlane();
  const sumPlot = stemPlot({ title: "Sum" });
  const transformFormula = formula("Transform");
  const words = readout();
  const cards = terms.map((_, k) => ({
    plot: stemPlot({ title: `Term ${k + 1}`, size: "short" }),
    fraction: formula(`Term ${k + 1}`),
    sequence: formula(`Sequence ${k + 1}`),
    written: rings.map((choice) => fromPython(choice.terms[k].sequence)),
  }));
  const options = rings.map(({ region, spoken }, value) => ({
    value,
    spoken,
    label: inline(fromPython(region)),
  }));
  const extent = fitExtent({ poles: terms.flatMap(({ poles }) => poles), zeros: [] });
  transformFormula.draw(fromPython(data.formula));
  cards.forEach(({ fraction }, k) => fraction.draw(fromPython(terms[k].formula)));

  /** @param {State} state */
  function draw(state) {
    const { off, ring } = state;
    const choice = rings[ring];
    const { first, values: whole } = choice.whole;
    const shares = choice.terms.map(({ values }) => values);
    const on = shares.filter((_, k) => !off.includes(k + 1));
    const partial = whole.map((_, n) => on.reduce((sum, values) => sum + values[n], 0));
    // The exact whole, where large terms would cancel in floating point.
    const sum = off.length === 0 ? whole : partial;
    const { ofSum, ofTerms } = rangesOf(terms, choice);
    const verdict = describeSum(state);

    plane.draw({
      roc: choice.roc,
      extent,
      marks: poleMarks(state),
      legend: [
        { label: "on", shape: "cross", role: "pole" },
        { label: "off", shape: "cross", role: "muted" },
      ],
      description: `The z-plane with the region ${choice.spoken}: ${terms.map(nameOf).join("; ")}.`,
    });
    sumPlot.draw({
      series: [{ first, values: sum, label: "terms that are on" }],
      y: { label: "value", range: ofSum },
      marks: [targets(first, whole)],
      legend: [{ label: "x[n]", shape: "ring", role: "accent", thin: true }],
      description: `Stem plot of the sum. ${verdict[0]}`,
    });
    const sentences = terms.map((term, k) => describeTerm(term, choice.terms[k]));
    for (const [k, { plot, sequence, written }] of cards.entries()) {
      const isOff = off.includes(k + 1);
      plot.draw({
        series: [{ first, values: shares[k], role: isOff ? "muted" : "sequence", faint: isOff }],
        y: { label: `x${"₁₂₃₄₅₆₇₈₉"[k]}[n]`, range: ofTerms[k] },
        description: `Stem plot of term ${k + 1}, which ${sentences[k]}`,
      });
      sequence.draw(written[ring]);
    }
    words.draw(
      finding(...verdict),
      sentences.map((sentence, k) => finding(`Term ${k + 1}`, sentence)),
    );
  }

  return {
    parts: [
      row(plane, sumPlot),
      controls(...terms.map((term, k) => switchFor(store, term, k))),
      controls(radios(store.bind("ring"), { label: "Region of convergence", options })),
      row(...cards.map(({ plot, fraction, sequence }) => column(plot, row(fraction, sequence)))),
      results(transformFormula, words),
    ],
    draw,
    tallest: () => rings.map((_, ring) => ({ ring, off: [1] })),
  };
}

export default defineWidget({
  name: "mode-mixer",
  label: "Mode mixer",
  hint: "Switch a term off, and see what the sum loses.",
  build,
});
