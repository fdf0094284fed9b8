(() => {
  "use strict";
  const form = document.querySelector("form");
  const input = form.querySelector("input");
  const status = form.querySelector("output");
  const zoomOut = form.querySelector("button");
  const main = document.querySelector("main");
  const sections = main.getElementsByTagName("section");

  // In CSS pixels: how large a found seat or row is shown, if the page does not show it larger.
  const leastSeat = 110;
  const leastRow = 30;

  // "soren" finds Søren, and "yilmaz" finds Yılmaz.
  const plain = { "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "ß": "ss", "æ": "ae", "œ": "oe", "ς": "σ", "’": "'" };
  const fold = text => text.normalize("NFKD").toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, "")
    .replace(/[^\x20-\x7e]/g, letter => plain[letter] ?? letter);
  const wordsOf = text => fold(text).split(/[\s,;()·،、]+/).filter(Boolean);
  const sizeOf = shape => shape.lastElementChild.width.baseVal.value;

  // One person may stand on two charts, in three lists and on a card. All those shapes are one result.
  const people = new Map();
  const personOf = new Map();
  function personAt(element, page) {
    const label = element.dataset.seat ?? element.dataset.at;
    const name = element.dataset.name ?? element.dataset.entry ?? element.dataset.text ?? "";
    const room = element.closest("[data-room]")?.dataset.room.replace(/\s+/g, " ").trim();
    const identity = label ? [room, label, wordsOf(name.replace(/ \(.*\)$/, ""))].join("\n") : people.size;
    const person = people.get(identity) ?? { name, label, room, page, words: new Set(), shapes: [], buttons: [] };
    for (const word of wordsOf(`${name} ${element.dataset.words ?? ""}`)) person.words.add(word);
    people.set(identity, person);
    return person;
  }

  function add(shape, page) {
    const person = personAt(shape, page);
    if (shape.dataset.at) person.page = null;
    person.isLoose = "text" in shape.dataset;
    person.shapes.push(shape);
    personOf.set(shape, person);
  }

  // The later pictures of a long file wait in templates until they are needed.
  const sheetOf = new Map();
  function draw(sheet) {
    const template = sheet.querySelector("template");
    template?.replaceWith(template.content);
  }
  const nearby = new IntersectionObserver(entries => {
    for (const entry of entries) if (entry.isIntersecting) draw(entry.target);
  }, { rootMargin: "100%" });
  addEventListener("beforeprint", () => sheetOf.forEach(draw));

  async function unpack(sheet) {
    const bytes = Uint8Array.from(atob(sheet.dataset.packed), letter => letter.charCodeAt(0));
    const template = document.createElement("template");
    template.innerHTML = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).text();

    // Later pages use its glyphs, whether it is drawn or not.
    sheet.after(template.content.lastElementChild);
    sheet.append(template);
    delete sheet.dataset.packed;
  }

  function read(section, page) {
    const sheet = section.querySelector(".sheet");
    const picture = (sheet.querySelector("template")?.content ?? sheet).firstElementChild;
    sheetOf.set(picture, sheet);
    nearby.observe(sheet);
    const seats = picture.querySelectorAll("[data-seat]");
    for (const shape of picture.querySelectorAll("[data-seat], [data-entry], [data-text]")) add(shape, page);
    for (const button of section.querySelectorAll(".seats button")) {
      personOf.get(seats[button.value]).buttons.push(button);
      button.shape = seats[button.value];
    }
  }

  let found = [];
  let current = null;
  let zoomed = null;
  let isPicked = false;

  function unzoom() {
    zoomed?.classList.remove("zoomed");
    for (const name of ["tabindex", "role", "aria-label"]) zoomed?.removeAttribute(name);
    zoomed = null;
    zoomOut.hidden = true;
  }

  function reveal(shape) {
    const sheet = sheetOf.get(shape.closest("svg"));
    const area = shape.lastElementChild;

    // A sheet that the browser may skip cannot be measured.
    draw(sheet);
    sheet.classList.add("visited");
    const { width, height } = area.getBoundingClientRect();
    const zoom = "seat" in shape.dataset ? leastSeat / Math.max(width, height) : Math.min(leastRow / height, sheet.clientWidth / width);
    if (zoom > 1.2 && Number.isFinite(zoom)) {
      sheet.style.setProperty("--zoomed", `${zoom * sheet.firstElementChild.getBoundingClientRect().width}px`);
      sheet.classList.add("zoomed");
      sheet.setAttribute("tabindex", "0");
      sheet.setAttribute("role", "group");
      sheet.setAttribute("aria-label", status.textContent);
      zoomed = sheet;
      zoomOut.hidden = false;
    }
    area.scrollIntoView({ block: zoomed ? "center" : "nearest", inline: "center" });
  }

  // The chart on which the seat is largest, or else the first list.
  function bestShape(person) {
    const seats = person.shapes.filter(shape => "seat" in shape.dataset);
    return seats.reduce((best, shape) => sizeOf(shape) > 1.1 * sizeOf(best) ? shape : best, seats[0] ?? person.shapes[0]);
  }

  function describe(person) {
    const page = sections.length > 1 && person.page ? `${form.dataset.page} ${person.page}` : null;
    const where = [person.label, person.room ?? page].filter(Boolean).join(", ");
    const place = found.length > 1 && found.includes(person) ? ` (${found.indexOf(person) + 1}/${found.length})` : "";
    const name = document.createElement("bdi");
    name.textContent = person.name;
    status.append(name, `${person.name && where ? ": " : ""}${where}${place}`);
  }

  function mark(person, name, isOn) {
    for (const shape of person?.shapes ?? []) shape.classList.toggle(name, isOn);
  }

  function choose(person, shape) {
    mark(current, "current", false);
    for (const button of current?.buttons ?? []) button.removeAttribute("aria-current");
    current = person;
    status.textContent = "";
    unzoom();
    if (!person) return;
    mark(person, "current", true);
    for (const button of person.buttons) button.setAttribute("aria-current", "true");
    describe(person);
    reveal(shape ?? bestShape(person));
  }

  // Whole words come first, so that "Li" finds Li before Alice, and the id 12 before 112.
  function search() {
    const words = wordsOf(input.value);
    const isExact = person => words.every(word => person.words.has(word)) || wordsOf(person.label ?? "").join() === words.join();
    const isPartial = person => words.every(word => [...person.words].some(own => own.includes(word)));
    for (const person of found) mark(person, "found", false);
    const all = words.length > 0 ? [...people.values()].filter(person => person.shapes.length > 0) : [];
    found = [...all.filter(isExact), ...all.filter(person => !isExact(person) && isPartial(person))];

    // A heading or a caption is a result only if no seat, row or card is.
    if (found.some(person => !person.isLoose)) found = found.filter(person => !person.isLoose);
    const matches = new Set(found);
    for (const person of people.values()) {
      for (const button of person.buttons) button.parentElement.hidden = words.length > 0 && !matches.has(person);
    }
    for (const person of found) mark(person, "found", true);
    choose(found[0]);
    isPicked = false;
    if (words.length > 0 && found.length === 0) status.textContent = main.hasAttribute("aria-busy") ? "…" : form.dataset.nobody;
  }

  function pick(person, shape) {
    if (!person) return;
    choose(person, shape);
    isPicked = true;
  }

  main.addEventListener("click", event => {
    const shape = event.target.closest(".seats button")?.shape ?? event.target.closest("[data-seat], [data-entry]");
    pick(personOf.get(shape), shape);
  });
  zoomOut.addEventListener("click", () => {
    const sheet = zoomed;
    unzoom();
    sheet.scrollIntoView({ block: "nearest" });
  });
  input.addEventListener("input", search);
  form.addEventListener("submit", event => {
    event.preventDefault();
    pick(found[(found.indexOf(current) + 1) % found.length]);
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
    if (/^#page\d+$/.test(location.hash)) return;
    input.value = new URLSearchParams(`q=${location.hash.slice(1)}`).get("q");
    search();
  }
  addEventListener("hashchange", searchAddress);

  // Pages are read in order as they arrive. One is whole when the next has begun.
  let reading = Promise.resolve();
  let pagesRead = 0;
  function readUpTo(count) {
    reading = reading.then(async () => {
      if (count <= pagesRead) return;
      const arrived = [...sections].slice(pagesRead, count);
      await Promise.all(arrived.flatMap(section => section.querySelector("[data-packed]") ?? []).map(unpack));
      for (const section of arrived) read(section, ++pagesRead);
      if (input.value && !current) search();
    });
    return reading;
  }
  const arrivals = new MutationObserver(() => readUpTo(sections.length - 1));
  arrivals.observe(main, { childList: true });

  // An open frame holds back the load event, so that whatever prints the file on that event gets every picture.
  const latch = document.head.appendChild(document.createElement("iframe"));
  latch.contentDocument?.open();

  document.addEventListener("DOMContentLoaded", async () => {
    arrivals.disconnect();
    try {
      await readUpTo(sections.length);
      form.hidden = people.size === 0;
    } catch {
      // A browser that cannot unpack the pictures shows their text.
      document.body.classList.remove("scripted");
      form.hidden = true;
    }
    main.removeAttribute("aria-busy");
    if (input.value && !isPicked) search();
    latch.contentDocument?.close();
    latch.remove();
  });

  for (const mention of document.querySelectorAll("body > template[data-entry]")) personAt(mention, null);
  document.body.classList.add("scripted");
  main.setAttribute("aria-busy", "true");
  form.hidden = false;
  if (location.hash) searchAddress();
})();
