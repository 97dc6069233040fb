"use strict";

document.getElementById("print").addEventListener("click", () => print());

// A tile is shown only once it has loaded, so a closed network leaves no broken pictures and no false credit.
for (const tile of document.querySelectorAll(".base")) {
  const probe = new Image();
  probe.onload = () => {
    tile.setAttribute("href", probe.src);
    tile.closest(".sheet").classList.add("based");
  };
  probe.src = tile.dataset.url;
}

// Paper cannot scroll, so a long title or many layers get smaller lettering.
for (const box of document.querySelectorAll("h1, aside")) {
  const overflows = () => box.scrollWidth > box.clientWidth + 1 || (box.matches("aside") && box.scrollHeight > box.clientHeight + 1);
  for (let pixels = parseFloat(getComputedStyle(box).fontSize); overflows() && pixels > 6; pixels -= 0.25) {
    box.style.fontSize = `${pixels}px`;
  }
}
