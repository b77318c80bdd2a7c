# The width of X is the band that circular 163-17 tables for CGB. The prices are illustrative.
format: 1
title:
  en: Bond futures, with blocks and trade reviews
  fr: Contrats sur obligations, avec blocs et révisions d’opérations
brief:
  en: >-
    This book is thin, and has no Y limits. Buy 10 at 143.00, then call Market Operations about the
    worst of your trades. Or find a partner for a block of 1,500, and report it in time.
  fr: >-
    Ce registre est peu liquide et n’a pas de fourchette Y. Achetez 10 contrats à 143,00, puis appelez le
    Service des opérations de marché au sujet de la pire de vos opérations. Ou trouvez un partenaire
    pour un bloc de 1 500, et déclarez-le à temps.
instruments:
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 5000, x: 3.00}
steps:
  - phase: continuous
  - order: {id: bid, by: dealer, side: buy, qty: 5, price: 141.98}
  - order: {id: ask, by: dealer, side: sell, qty: 5, price: 142.02}
  - order: {id: far-bid, by: dealer, side: buy, qty: 5000, display: 50, price: 141.10}
  - order: {id: far-ask, by: dealer, side: sell, qty: 5000, display: 50, price: 142.90}
