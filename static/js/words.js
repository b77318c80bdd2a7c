export const words = (node) => node?.textContent.replace(/\s+/g, " ").trim() ?? "";
