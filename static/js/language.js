// Switching language keeps the place: the server never sees the anchor, and pages edit the query.
const link = document.getElementById("other-language");

link?.addEventListener("click", () => {
  link.search = location.search;
  link.hash = location.hash;
});
