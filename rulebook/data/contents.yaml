- title: {en: Price limits, fr: Limites de cours}
  articles: [6.102B, 6.102A, 6388, 6808, 6706-15999.9]
- title: {en: Orders, fr: Ordres}
  articles: [6369, 6.116]
- title: {en: Arranged trades, fr: Opérations convenues d'avance}
  articles: [6380, 6380a, 6380b, 6380c, 6380d, 6380e, 6380f]
- title: {en: Supervision and reports, fr: Surveillance et rapports}
  articles: [6381, 6.1, 6663, 6654]
- title: {en: Our own rules, fr: Nos propres règles}
  articles: [S]
