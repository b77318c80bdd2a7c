// Paper cannot be clicked, so what is folded opens for printing.
export function unfoldForPrinting(selector) {
  addEventListener("beforeprint", () => {
    const folded = document.querySelectorAll(`:is(${selector}):not([open])`);
    for (const details of folded) details.open = true;
    const refold = () => folded.forEach((details) => (details.open = false));
    addEventListener("afterprint", refold, { once: true });
  });
}
