/** Runs in the report page. A phone shows no scroll bar, so a table that is cut off says so. */
const watcher: ResizeObserver = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const hint = target.previousElementSibling as HTMLElement;
    hint.hidden = target.scrollWidth <= target.clientWidth;
  }
});
for (const region of document.querySelectorAll('.scroll')) watcher.observe(region);
