// Brings a picture up to date by replacing only what differs. A browser takes long to parse and build the letters of a thousand names.
// The markup is Sitdown's own, in which every angle bracket and quote of a text is escaped.

/**
 * @param {Element} live What the page shows. It has the children of `old`, but may have more attributes.
 * @param {string} old @param {string} next The markup of one element each.
 */
export function patch(live, old, next) {
  const shown = [...live.children];
  const before = childrenOf(old);
  const after = childrenOf(next);
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }

  // Where items have come or gone, all between the first and the last difference is made anew.
  const isAligned = before.length === after.length;
  const changed = [];
  let index = 0;
  for (; index < Math.min(before.length, after.length); index++) {
    if (before[index] === after[index]) continue;
    if (before[index].startsWith("<defs>") && after[index].startsWith("<defs>")) define(shown[index], after[index]);
    else if (isSameGroup(before[index], after[index])) patch(shown[index], before[index], after[index]);
    else if (!isAligned) break;
    else if (!tryToMove(shown[index], before[index], after[index])) changed.push(index);
  }

  const made = parse([...changed.map(each => after[each]), ...after.slice(index)]);
  changed.forEach((each, place) => shown[each].replaceWith(made[place]));
  shown.slice(index, before.length).forEach(element => element.remove());
  made.slice(changed.length).forEach(element => live.insertBefore(element, shown[before.length] ?? null));
}

/**
 * What has only moved differs in numbers alone, and keeps its letters.
 * @param {Element} live @param {string} old @param {string} next
 */
function tryToMove(live, old, next) {
  const [before, after] = [old.split('"'), next.split('"')];
  /** Every second part is the value of the attribute that the part before it names. @param {number} index */
  const nameAt = index => (index % 2 === 0 ? undefined : / (x|y|width|height|d|transform)=$/.exec(after[index - 1])?.[1]);
  if (before.length !== after.length || after.some((part, index) => part !== before[index] && !nameAt(index))) return false;
  const elements = [live, ...live.querySelectorAll("*")];
  let place = -1;
  after.forEach((part, index) => {
    if (part !== before[index]) elements[place].setAttribute(nameAt(index) ?? "", part);
    else if (index % 2 === 0) place += part.match(/<\w/g)?.length ?? 0;
  });
  return true;
}

/** A seat has the attributes of its person, and is not gone into. @param {string} one @param {string} other */
export const isSameGroup = (one, other) => /^<(svg|g)\b(?! data-seat)/.test(one) && other.startsWith(one.slice(0, one.indexOf(">") + 1));

/** @param {string[]} elements */
export function parse(elements) {
  const template = document.createElement("template");
  template.innerHTML = `<svg>${elements.join("")}</svg>`;
  return [...(template.content.firstElementChild?.children ?? [])];
}

/** @param {string} markup */
function childrenOf(markup) {
  const children = [];
  let depth = 0;
  let start = 0;
  for (let open = markup.indexOf("<", 1); open >= 0 && depth >= 0; open = markup.indexOf("<", open + 1)) {
    const close = markup.indexOf(">", open);
    if (depth === 0) start = open;
    if (markup[open + 1] === "/") depth--;
    else if (markup[close - 1] !== "/") depth++;
    if (depth === 0) children.push(markup.slice(start, close + 1));
  }

  return children;
}

/** Letters may come in another order, and replacing one would make each of its uses anew. @param {Element} live @param {string} next */
function define(live, next) {
  const known = new Map([...live.children].map(element => [element.id, element]));
  for (const element of parse(childrenOf(next))) {
    if (known.get(element.id)?.isEqualNode(element)) known.delete(element.id);
    else live.append(element);
  }

  known.forEach(element => element.remove());
}
