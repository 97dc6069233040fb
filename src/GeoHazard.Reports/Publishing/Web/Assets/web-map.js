
const DEEPEST_ZOOM = 18;
const CHOSEN_STYLE = { color: "#d4007f", weight: 3.5, opacity: 1 };

// Returns the function that zooms to a feature and shows its attributes.
function startMap(settings) {
  const count = settings.featureLayers.reduce((sum, layer) => sum + layer.features.length, 0);
  const map = L.map("map", { preferCanvas: count > 2000, zoomControl: false, zoomSnap: 0.25, minZoom: 5, maxZoom: DEEPEST_ZOOM });
  const showWhole = () => map.fitBounds(settings.bounds, { padding: [8, 8], maxZoom: 16, animate: false });
  showWhole();
  addControls(map, settings.words, showWhole);
  addBaseMaps(map, settings);
  settings.classLayers.forEach(layer => addClasses(map, layer));
  settings.extents.forEach(({ colour, rings }) =>
    L.polyline(rings, { color: colour, weight: 1.5, dashArray: "5 7", interactive: false, className: "rim" }).addTo(map));
  const raise = () => [...settings.featureLayers].reverse().forEach(layer => layer.group?.bringToFront());
  [...settings.featureLayers].reverse().forEach(layer => addFeatures(map, layer, raise));

  return (layer, feature) => {
    if (!layer.switch.checked) layer.switch.click();
    // The popup takes the upper part of the map, so the feature goes in the lower, and the popup stands on its northern tip.
    const room = { paddingTopLeft: [30, map.getSize().y * 0.5], paddingBottomRight: [30, 30], maxZoom: 17, animate: false };
    map.fitBounds(L.featureGroup(feature.paths).getBounds(), room);
    const corners = feature.polygons?.flatMap(rings => rings[0]) ?? [feature.anchor];
    openAttributes(map, layer, feature, corners.reduce((top, corner) => corner[0] > top[0] ? corner : top));
  };
}

function addControls(map, words, showWhole) {
  const zoom = L.control.zoom({ zoomInTitle: words.zoomIn, zoomOutTitle: words.zoomOut }).addTo(map);
  const whole = element("a", { href: "#", title: words.whole, role: "button", ariaLabel: words.whole, className: "whole" }, "⌂");
  whole.style.fontSize = "20px";
  zoom.getContainer().append(whole);
  L.DomEvent.disableClickPropagation(whole).on(whole, "click", event => { event.preventDefault(); showWhole(); });
  L.control.scale({ imperial: false, maxWidth: 120 }).addTo(map);
  map.attributionControl.setPrefix('<a href="https://leafletjs.com" target="_blank" rel="noopener">Leaflet</a>');
}

function ownTiles(tiles, options) {
  return L.tileLayer(tiles.url, { bounds: tiles.bounds, minNativeZoom: tiles.minZoom, maxNativeZoom: tiles.maxZoom, ...options });
}

// The hillshade always lies under GSI's map, so it shows even on a network that neither answers nor refuses.
function addBaseMaps(map, settings) {
  if (settings.hillshade) ownTiles(settings.hillshade, { zIndex: 1 }).addTo(map);
  const notice = document.getElementById("offline");
  const choices = [...document.getElementsByName("base")];
  let [shown, reached] = [null, false];

  function show(id) {
    shown?.remove();
    shown = null;
    if (!settings.baseMaps[id]) return;
    const tiles = shown = L.tileLayer(settings.baseMaps[id], { zIndex: 2, attribution: settings.words.credit });
    tiles.on("tileload", () => { notice.hidden = reached = true; });
    tiles.on("load", () => setTimeout(() => {
      if (reached || tiles !== shown) return;
      notice.hidden = false;
      choices.find(choice => choice.value === "own").click();
    }));
    tiles.addTo(map);
  }

  choices.forEach(choice => choice.addEventListener("change", () => show(choice.value)));
  show(choices.find(choice => choice.checked).value);
}

// Ties a Leaflet layer to its check box and its opacity slider.
function connect(map, name, drawn, setOpacity) {
  const box = document.querySelector(`.layer[data-layer="${name}"]`);
  const [shown, slider] = [box.querySelector(".shown"), box.querySelector(".opacity")];
  const update = () => {
    box.classList.toggle("off", !shown.checked);
    if (shown.checked) drawn.addTo(map); else drawn.remove();
  };
  shown.addEventListener("change", update);
  slider.addEventListener("input", () => setOpacity(slider.value / 100));
  setOpacity(slider.value / 100);
  update();
  return box;
}

function addClasses(map, layer) {
  if (!layer.bounds) return;
  const all = document.querySelector(`.layer[data-layer="${layer.name}"] .all`);
  const url = () => all.checked ? layer.url : layer.highUrl;
  const tiles = ownTiles({ ...layer, url: url() }, { zIndex: 3, className: "classes" });
  const box = connect(map, layer.name, tiles, opacity => tiles.setOpacity(opacity));
  all.addEventListener("change", () => {
    box.querySelector(".classes").classList.toggle("high-only", !all.checked);
    tiles.setUrl(url(), true);
    // Leaflet's own redraw asks for tiles at a fractional zoom.
    if (map.hasLayer(tiles)) tiles.remove().addTo(map);
  });
}

function addFeatures(map, layer, raise) {
  layer.group = L.featureGroup();
  for (const feature of layer.features) {
    feature.paths = [
      ...(feature.polygons ? [L.polygon(feature.polygons)] : []),
      ...(feature.lines ? [L.polyline(feature.lines)] : []),
      ...(feature.points ?? []).map(point => L.circleMarker(point, { radius: 6 })),
    ];
    for (const path of feature.paths) {
      path.on("click", event => openAttributes(map, layer, feature, event.latlng)).addTo(layer.group);
    }
  }

  layer.switch = connect(map, layer.name, layer.group, opacity => {
    layer.opacity = opacity;
    layer.features.forEach(feature => restyle(layer, feature));
  }).querySelector(".shown");
  layer.switch.addEventListener("change", () => { map.closePopup(); raise(); });
}

function restyle(layer, feature, changes) {
  const symbol = layer.symbols[feature.symbol];
  const style = { color: symbol.line, opacity: symbol.lined, weight: 1.5, fillColor: symbol.fill, fillOpacity: layer.opacity * symbol.filled, ...changes };
  feature.paths.forEach(path => path.setStyle(style));
}

function openAttributes(map, layer, feature, position) {
  map.closePopup();
  restyle(layer, feature, CHOSEN_STYLE);
  L.popup({ minWidth: 210, maxWidth: 280, maxHeight: Math.max(160, map.getSize().y * 0.52), autoPanPaddingTopLeft: [50, 10] })
    .setLatLng(position)
    .setContent(attributesOf(layer, feature))
    .on("remove", () => restyle(layer, feature))
    .openOn(map);
}
