- at: a
  kind: why
  text:
    en: >-
      The firm sees its client's order before anyone else. The wait lets others offer the client a
      better deal.
    fr: >-
      La firme voit l'ordre de son client avant tout le monde. L'attente permet à d'autres de lui
      offrir mieux.
