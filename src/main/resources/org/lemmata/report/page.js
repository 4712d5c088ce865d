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
  all("article details").forEach((details) => (details.open = open));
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
  const edges = all(`.edge[data-ends~="${node.dataset.number}"]`);
  for (const [event, lit] of Object.entries({ mouseenter: true, focus: true, mouseleave: false, blur: false })) {
    node.addEventListener(event, () => edges.forEach((edge) => edge.classList.toggle("lit", lit)));
  }
}
