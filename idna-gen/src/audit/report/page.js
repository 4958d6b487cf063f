"use strict";

const PLANE = 0x10000;
const SIDE = 256;
const data = JSON.parse(document.getElementById("data").textContent);
const query = document.getElementById("query");

const spell = (cp) => "U+" + cp.toString(16).toUpperCase().padStart(4, "0");
const element = (tag, textContent = "") => Object.assign(document.createElement(tag), { textContent });

function textAt(runs, cp) {
  let end = 0;
  return runs.texts[runs.indexes[runs.lengths.findIndex((length) => (end += length) > cp)]];
}

function entry(table, cp) {
  const mapping = table.mapping[cp];
  const status = textAt(table.status, cp);
  return mapping ? `${status} → ${mapping.map(spell).join(" ") || "nothing"}` : status;
}

// One character stands for itself, even a hexadecimal digit.
function parse(text) {
  const typed = text.trim() || text;
  if ([...typed].length === 1) return typed.codePointAt(0);
  const hex = /^(?:U\+|0x)?([0-9a-f]{1,6})$/i.exec(typed);
  const cp = hex && parseInt(hex[1], 16);
  return cp <= 0x10ffff ? cp : null;
}

function describe(text) {
  if (text === "") return [];
  const cp = parse(text);
  if (cp === null) return [["Not a code point", "Give one character, or a number from 0 to 10FFFF."]];
  const [derived, published] = [entry(data.derived, cp), entry(data.published, cp)];
  return [
    [spell(cp), textAt(data.name, cp)],
    ["Derived", derived],
    ["Decided by", textAt(data.step, cp)],
    ["Published", published + (published === derived ? " (the same)" : " (DIFFERS)")],
    ["IDNA2008", data.category ? textAt(data.category, cp) : "not derived"],
  ];
}

function answer() {
  const rows = describe(query.value).flatMap(([term, value]) => [element("dt", term), element("dd", value)]);
  document.getElementById("answer").replaceChildren(...rows);
}

function lookUp(text) {
  query.value = text;
  answer();
  document.getElementById("lookup").scrollIntoView();
}

function followLink() {
  if (location.hash.startsWith("#U+")) lookUp(location.hash.slice(1));
}

// The runs of one status, cut at the end of each row of the picture.
function* rowSegments({ lengths, indexes, texts }) {
  let cp = 0;
  for (const [run, length] of lengths.entries()) {
    for (const end = cp + length; cp < end; ) {
      const width = Math.min(end - cp, SIDE - (cp % SIDE));
      yield { cp, width, status: texts[indexes[run]] };
      cp += width;
    }
  }
}

function drawPlane(plane, segments) {
  const canvas = Object.assign(element("canvas"), { width: SIDE, height: SIDE });
  const [context, style] = [canvas.getContext("2d"), getComputedStyle(document.documentElement)];
  for (const { cp, width, status } of segments) {
    context.fillStyle = style.getPropertyValue("--" + status);
    context.fillRect(cp % SIDE, Math.floor((cp % PLANE) / SIDE), width, 1);
  }
  const cell = (offset, size) => Math.min(SIDE - 1, Math.max(0, Math.floor((offset / size) * SIDE)));
  canvas.onclick = ({ offsetX, offsetY }) =>
    lookUp(spell(plane * PLANE + cell(offsetY, canvas.clientHeight) * SIDE + cell(offsetX, canvas.clientWidth)));
  const figure = element("figure");
  figure.append(canvas, element("figcaption", `Plane ${plane}, from ${spell(plane * PLANE)}`));
  return figure;
}

function draw() {
  const planes = Array.from({ length: 17 }, () => []);
  for (const segment of rowSegments(data.derived.status)) planes[Math.floor(segment.cp / PLANE)].push(segment);
  const isEmpty = (plane) => planes[plane].every(({ status }) => status === "disallowed");
  const numbers = [...planes.keys()];
  const figures = numbers.filter((plane) => !isEmpty(plane)).map((plane) => drawPlane(plane, planes[plane]));
  document.getElementById("planes").replaceChildren(...figures);
  document.getElementById("empty-planes").textContent =
    `Wholly disallowed, and not drawn: planes ${numbers.filter(isEmpty).join(", ")}.`;
}

query.addEventListener("input", answer);
// Paper is light even where the screen is dark, so the picture is drawn again for it.
matchMedia("print").addEventListener("change", draw);
addEventListener("hashchange", followLink);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
draw();
followLink();
