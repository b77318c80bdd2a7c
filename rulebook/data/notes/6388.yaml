- kind: mistake
  text:
    en: >-
      Confusing these thresholds with X and Y. They serve another purpose, and 163-17 renames them
      for that reason. A product that has none, as in 15507, can still be under 6.102B.
    fr: >-
      Confondre ces seuils avec X et Y. Ils ont un autre objet, et c'est pourquoi 163-17 les
      rebaptise. Un produit qui n'en a pas, comme à 15507, peut quand même relever de 6.102B.
- kind: reading
  text:
    en: >-
      The simulator also rejects, on entry, an order priced beyond a threshold. An instrument has
      thresholds only if its scenario or the supervisor sets them.
    fr: >-
      Le simulateur rejette aussi, dès la saisie, l'ordre dont le cours dépasse un seuil. Un
      instrument n'a de seuils que si son scénario ou le superviseur en fixe.
