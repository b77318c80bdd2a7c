- at: 5
  kind: mistake
  text:
    en: >-
      Adding to an order in place. The whole order goes to the back of the queue; a second order
      would have left the first where it was.
    fr: >-
      Grossir un ordre existant. Tout l'ordre retourne en fin de file; un second ordre aurait laissé
      le premier à son rang.
