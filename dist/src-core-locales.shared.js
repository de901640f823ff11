// src/core/locales.ts
function intlLocale(code) {
  try {
    return [...Intl.getCanonicalLocales(code.replaceAll("_", "-")), "en"];
  } catch {
    return ["en"];
  }
}

export {
  intlLocale
};
