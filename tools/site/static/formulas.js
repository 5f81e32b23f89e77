// Sphinx leaves each formula as TeX, between \( \) or \[ \].
document.addEventListener("DOMContentLoaded", () => {
  for (const element of document.querySelectorAll(".math")) {
    const tex = element.textContent.trim().slice(2, -2);
    const displayMode = element.tagName === "DIV";
    katex.render(tex, element, { displayMode, fleqn: true, throwOnError: false });
  }
});
