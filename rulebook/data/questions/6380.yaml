- asks:
    en: Must every trade go through the exchange? | Can I trade a listed product off the exchange?
    fr: >-
      Toute opération doit-elle passer par la Bourse? | Puis-je négocier un produit inscrit hors
      bourse?
  words:
    en: off-exchange | on-exchange requirement | private trade
    fr: hors marché | obligation de négocier en bourse | de gré à gré
