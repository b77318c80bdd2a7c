- at: 3
  kind: reading
  text:
    en: >-
      When the underlying's circuit breaker trips, its derivatives are halted under this convention.
      No article printed in the circulars covers that halt.
    fr: >-
      Quand le coupe-circuit du sous-jacent se déclenche, ses dérivés sont arrêtés selon cette
      convention. Aucun article reproduit dans les circulaires ne régit cet arrêt.
- at: 5
  kind: mistake
  text:
    en: >-
      Adding to an order in place. The whole order goes to the back of the queue; a second order
      would have left the first where it was.
    fr: >-
      Grossir un ordre existant. Tout l'ordre retourne en fin de file; un second ordre aurait laissé
      le premier à son rang.
- at: 6-d
  kind: reading
  text:
    en: >-
      A closing auction out of range is announced under S.6, since the articles on price limits
      speak only of openings.
    fr: >-
      Une enchère de fermeture hors fourchette est annoncée selon S.6, car les articles sur les
      limites de cours ne parlent que des ouvertures.
- at: 7
  kind: reading
  text:
    en: >-
      Both orders must also be for the same kind of account. A firm's order against its own client's
      comes under 6380f(a) instead.
    fr: >-
      Les deux ordres doivent aussi être pour le même type de compte. L'ordre d'une firme contre
      celui de son propre client relève plutôt de 6380f(a).
