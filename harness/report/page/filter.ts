/** Runs in the report page. A row stays while it holds every word of its table's filter. */
for (const filter of document.querySelectorAll<HTMLElement>('.filter')) {
  const input = filter.querySelector('input') as HTMLInputElement;
  const output = filter.querySelector('output') as HTMLOutputElement;
  const rows = [...(filter.parentElement as Element).querySelectorAll<HTMLTableRowElement>('tbody tr')];
  const texts = rows.map(({ cells }) =>
    Array.from(cells, (cell) => cell.textContent)
      .join(' ')
      .toLowerCase(),
  );
  const apply = (): void => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const [index, row] of rows.entries()) row.hidden = !words.every((word) => texts[index].includes(word));
    output.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
  };
  input.oninput = apply;
  filter.hidden = false;
  apply();
}
