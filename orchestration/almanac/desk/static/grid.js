// A form has hundreds of links. Tab stops at one of them, and the arrow keys reach the rest.
for (const table of document.querySelectorAll("table[data-grid]")) {
  const rows = [...table.tBodies[0].rows].map(row => [...row.cells].map(cell => cell.querySelector("a")));
  const links = rows.flat().filter(Boolean);
  let current = links[0];
  for (const link of links) link.tabIndex = link === current ? 0 : -1;

  table.addEventListener("focusin", ({ target }) => {
    current.tabIndex = -1;
    current = target;
    current.tabIndex = 0;
  });
  table.addEventListener("keydown", event => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const down = rows.findIndex(row => row.includes(current));
    const row = rows[down], across = row.indexOf(current), column = rows.map(each => each[across]);
    const ahead = {
      ArrowLeft: row.slice(0, across).reverse(),
      ArrowRight: row.slice(across + 1),
      ArrowUp: column.slice(0, down).reverse(),
      ArrowDown: column.slice(down + 1),
      Home: row,
      End: [...row].reverse(),
    }[event.key];
    if (!ahead) return;
    event.preventDefault();
    ahead.find(Boolean)?.focus();
  });
}
