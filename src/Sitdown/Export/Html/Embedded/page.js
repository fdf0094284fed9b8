(() => {
  "use strict";
  const form = document.querySelector("form");
  const input = form.querySelector("input");
  const status = form.querySelector("output");
  const sections = [...document.querySelectorAll("section")];

  // "soren" finds Søren, and "yilmaz" finds Yılmaz.
  const plain = { "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "ß": "ss", "æ": "ae", "œ": "oe", "ς": "σ", "’": "'" };
  const fold = text => text.normalize("NFKD").toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, "")
    .replace(/[^\x20-\x7e]/g, letter => plain[letter] ?? letter);

  const seats = sections.flatMap((section, index) => {
    const shapes = section.querySelectorAll("[data-seat]");
    const room = sections.length > 1 ? section.dataset.title ?? `page ${index + 1}` : null;
    return [...section.querySelectorAll(".seats button")].map(button => {
      const shape = shapes[button.value];
      const { seat: label, name } = shape.dataset;
      return { button, shape, room, label, name, key: fold(name ?? "") };
    });
  });
  let found = [];
  let current = null;

  function choose(seat) {
    current?.shape.classList.remove("current");
    current?.button.removeAttribute("aria-current");
    current = seat;
    status.textContent = "";
    if (!seat) return;
    seat.shape.classList.add("current");
    seat.button.setAttribute("aria-current", "true");
    seat.shape.scrollIntoView({ block: "nearest" });
    const place = found.length > 1 && found.includes(seat) ? ` (${found.indexOf(seat) + 1} of ${found.length})` : "";
    const name = document.createElement("bdi");
    name.textContent = seat.name ?? seat.button.lastChild.textContent;
    status.append(name, `: ${seat.label}${seat.room ? `, ${seat.room}` : ""}${place}`);
  }

  function search() {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    found = [];
    for (const seat of seats) {
      const matches = words.length > 0 && (words.every(word => seat.key.includes(word)) || fold(seat.label) === words.join(" "));
      seat.shape.classList.toggle("found", matches);
      seat.button.parentElement.hidden = words.length > 0 && !matches;
      if (matches) found.push(seat);
    }
    choose(found[0]);
    if (words.length > 0 && found.length === 0) status.textContent = "Nobody found";
  }

  for (const seat of seats) {
    for (const element of [seat.button, seat.shape]) element.addEventListener("click", () => choose(seat));
  }
  input.addEventListener("input", search);
  form.addEventListener("submit", event => {
    event.preventDefault();
    if (found.length > 0) choose(found[(found.indexOf(current) + 1) % found.length]);
  });
  document.addEventListener("keydown", event => {
    if (event.key === "Escape") {
      input.value = "";
      search();
    } else if (event.key === "/" && event.target !== input && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      input.focus();
    }
  });

  // An address that ends in #Ada opens with Ada found.
  function searchAddress() {
    if (document.getElementById(location.hash.slice(1))) return;
    input.value = new URLSearchParams(`q=${location.hash.slice(1)}`).get("q");
    search();
  }
  addEventListener("hashchange", searchAddress);
  form.hidden = seats.length === 0;
  if (location.hash) searchAddress();
})();
