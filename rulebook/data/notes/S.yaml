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
- at: 10
  kind: real
  source: settlement-procedures
  text:
    en: >-
      The Bourse averages the trades of the last minutes, by a procedure for each product, and
      leaves block trades out.
    fr: >-
      La Bourse fait la moyenne des opérations des dernières minutes, selon une procédure propre à
      chaque produit, et en exclut les opérations en bloc.
- at: 5
  kind: reading
  text:
    en: >-
      A change is tested by every check that applies to it. That includes making one order of a
      cross smaller.
    fr: >-
      Une modification subit tous les contrôles qui la visent. Cela vaut aussi quand on réduit l'un
      des ordres d'une application.
- at: 9
  kind: reading
  text:
    en: A quote counts as two working orders.
    fr: Une cotation compte pour deux ordres en attente.
