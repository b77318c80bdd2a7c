- title: {en: Price limits, fr: Limites de cours}
  articles: [6.102B]
- title: {en: Orders, fr: Ordres}
  articles: [6369, 6.116]
- title: {en: Our own rules, fr: Nos propres règles}
  articles: [S]
