"use strict";

// Users' text reaches the page only through here, as text nodes.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function textOf(field, value) {
  if (typeof value !== "number") return value ?? "–";
  field.format ??= new Intl.NumberFormat("en", { minimumFractionDigits: field.decimals, maximumFractionDigits: field.decimals });
  return field.format.format(value);
}

function attributesOf(layer, feature) {
  const rows = layer.fields.flatMap((field, index) => feature.values[index] === null ? [] :
    element("tr", {}, element("th", { scope: "row" }, field.label), element("td", {}, textOf(field, feature.values[index]))));
  const link = feature.link ? [element("a", { href: feature.link[1], target: "_blank" }, feature.link[0])] : [];
  return element("div", { className: "attributes" },
    element("h3", {}, feature.name), element("p", {}, layer.symbols[feature.symbol].label), element("table", {}, ...rows), ...link);
}

// Makes a layer's table sortable and searchable. Only the rows in sight are built, so a list may be very long.
function startList(section, layer, choose) {
  const [body, search, more] = ["tbody", "input", ".more"].map(selector => section.querySelector(selector));
  const headings = [...section.querySelectorAll("th")];
  const listed = layer.fields.map((field, index) => ({ field, of: feature => feature.values[index] })).filter(column => column.field.listed);
  const columns = [{ field: {}, of: feature => feature.name }, ...listed];
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const step = Number(section.dataset.step);
  const features = [...layer.features];
  let [count, chosen] = [step, null];

  function rowOf(feature) {
    const cells = listed.map(({ field, of }) => element("td", { className: typeof of(feature) === "number" ? "number" : "" }, textOf(field, of(feature))));
    const row = element("tr", { className: feature === chosen ? "chosen" : "" }, element("td", {}, element("button", { type: "button" }, feature.name)), ...cells);
    row.addEventListener("click", () => {
      body.querySelector(".chosen")?.classList.remove("chosen");
      row.classList.add("chosen");
      choose(layer, chosen = feature);
    });
    return row;
  }

  function show() {
    const wanted = search.value.normalize("NFKC").trim().toLowerCase();
    const holds = feature => columns.some(column => String(column.of(feature) ?? "").normalize("NFKC").toLowerCase().includes(wanted));
    const found = wanted ? features.filter(holds) : features;
    body.replaceChildren(...found.slice(0, count).map(rowOf));
    more.hidden = found.length <= count;
  }

  // Features without a value come last either way.
  function sortBy(index, sign) {
    const { of } = columns[index];
    const compare = (a, b) => a === null || b === null ? (a === null) - (b === null) : sign * (typeof a === "number" ? a - b : collator.compare(a, b));
    features.sort((one, other) => compare(of(one), of(other)));
    headings.forEach(heading => heading.removeAttribute("aria-sort"));
    headings[index].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    show();
  }

  headings.forEach((heading, index) => {
    const numeric = features.some(feature => typeof columns[index].of(feature) === "number");
    heading.classList.toggle("number", numeric);
    heading.replaceChildren(element("button", { type: "button" }, heading.textContent));
    heading.addEventListener("click", () => sortBy(index, { ascending: -1, descending: 1 }[heading.getAttribute("aria-sort")] ?? (numeric ? -1 : 1)));
  });
  search.addEventListener("input", () => { count = step; show(); });
  more.addEventListener("click", () => { count += step; show(); });
  sortBy(0, 1);
}
