"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const controls = document.getElementById("controls");
const search = document.getElementById("search");
const entries = all("article").map((element) => ({
  element,
  // NFKC turns mathematical alphabets back into the letters that a reader types.
  text: (element.textContent + " " + element.dataset.text).normalize("NFKC").toLowerCase(),
}));

function filter() {
  const verdict = controls.elements.verdict.value;
  const words = search.value.normalize("NFKC").toLowerCase().split(/\s+/);
  for (const { element, text } of entries) {
    const wanted = verdict === "all" || element.dataset.verdict === verdict;
    element.hidden = !(wanted && words.every((word) => text.includes(word)));
  }
  for (const section of all("#claims section")) {
    section.hidden = all("article", section).every((article) => article.hidden);
  }
  const claims = all("article[data-verdict]");
  const shown = claims.filter((claim) => !claim.hidden).length;
  document.getElementById("shown").textContent = `${shown} of ${claims.length} claims`;
}

controls.hidden = false;
controls.addEventListener("input", filter);
controls.addEventListener("submit", (event) => event.preventDefault());
filter();

document.getElementById("unfold").addEventListener("click", ({ target }) => {
  const open = target.classList.toggle("open");
  target.textContent = open ? "Fold proofs" : "Unfold proofs";
  all("article .evidence > details").forEach((details) => (details.open = open));
});

// A link to a claim that the filter hides lifts the filter.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link && document.getElementById(link.getAttribute("href").slice(1))?.hidden) {
    controls.reset();
    filter();
  }
});

for (const node of all(".node")) {
  const edges = all(`.edge[data-ends~="${node.dataset.number}"]`, node.closest("svg"));
  for (const [event, lit] of Object.entries({ mouseenter: true, focus: true, mouseleave: false, blur: false })) {
    node.addEventListener(event, () => edges.forEach((edge) => edge.classList.toggle("lit", lit)));
  }
}

// What cannot break is set smaller, as far as it stays legible. All is measured before any change.
function fit() {
  const blocks = all(".statement, p, summary").filter(
    (block) => block.querySelector("math") && !block.closest("details:not([open])"),
  );
  blocks.forEach((block) => block.style.removeProperty("--fit"));
  const shares = blocks.map(({ clientWidth, scrollWidth }) => clientWidth / scrollWidth);
  blocks.forEach((block, i) => {
    if (shares[i] < 1) block.style.setProperty("--fit", Math.max(0.5, 0.96 * shares[i]));
  });
}
let fitting = 0;
function fitSoon() {
  clearTimeout(fitting);
  fitting = setTimeout(fit, 50);
}
fit();
addEventListener("resize", fitSoon);
controls.addEventListener("input", fitSoon);
document.addEventListener("toggle", fitSoon, true);
