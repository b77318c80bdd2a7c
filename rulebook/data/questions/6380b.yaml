- asks:
    en: >-
      Which trades may be arranged in advance? | What are the exceptions to the ban on prearranging?
      | Can I use an iceberg in a cross?
    fr: >-
      Quelles opérations peut-on convenir d'avance? | Quelles sont les exceptions à l'interdiction
      de préarranger? | Puis-je utiliser un iceberg dans une application?
  words:
    en: EFP | EFR | EFRP | exchange for physical | exchange for risk | off-exchange transfer
    fr: EFP | EFR | échange physique pour contrats | instruments apparentés | transfert hors bourse
