
function load({ url, integrity }) {
  const pinned = integrity ? { integrity, crossOrigin: "anonymous" } : {};
  return new Promise((onload, onerror) => document.head.prepend(url.endsWith(".css")
    ? element("link", { rel: "stylesheet", ...pinned, href: url, onload, onerror })
    : element("script", { ...pinned, src: url, onload, onerror })));
}

async function loadLeaflet(copies) {
  for (const files of copies) {
    if (await Promise.all(files.map(load)).then(() => true, () => false)) return true;
  }
  return false;
}

function showStill(shown) {
  document.body.classList.toggle("still", shown);
  document.getElementById("still").hidden = !shown;
}

// Without Leaflet, choosing from the list rings the feature on the still map.
function markOnStill([[south, west], [north, east]], layer, feature) {
  const mercator = latitude => Math.asinh(Math.tan(latitude * Math.PI / 180));
  const mark = document.getElementById("mark");
  mark.style.left = `${100 * (feature.anchor[1] - west) / (east - west)}%`;
  mark.style.top = `${100 * (mercator(north) - mercator(feature.anchor[0])) / (mercator(north) - mercator(south))}%`;
  mark.hidden = false;
  document.getElementById("details").replaceChildren(attributesOf(layer, feature));
}

(async () => {
  const { settings, features } = JSON.parse(document.getElementById("data").textContent);
  let showFeature = (layer, feature) => markOnStill(settings.stillBounds, layer, feature);
  settings.featureLayers.forEach((layer, index) => {
    layer.features = features[index];
    const section = document.querySelector(`.list[data-layer="${layer.name}"]`);
    if (section) startList(section, layer, (...chosen) => {
      showFeature(...chosen);
      document.getElementById("view").scrollIntoView({ block: "nearest" });
    });
  });

  // A closed network may keep a request waiting for minutes.
  const patience = setTimeout(showStill, 2000, true);
  const loaded = await loadLeaflet(settings.leaflet);
  clearTimeout(patience);
  showStill(!loaded);
  if (loaded) showFeature = startMap(settings);
})();
