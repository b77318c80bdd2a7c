- at: a
  kind: why
  text:
    en: >-
      The firm sees its client's order before anyone else. The wait lets others offer the client a
      better deal.
    fr: >-
      La firme voit l'ordre de son client avant tout le monde. L'attente permet à d'autres d'offrir
      mieux au client.
- at: a
  kind: reading
  text:
    en: >-
      A firm's order that meets its own client's falls under this paragraph, and not under S.7. The
      trade is flagged and not stopped.
    fr: >-
      L'ordre d'une firme qui rencontre celui de son propre client relève de ce paragraphe, et non
      de S.7. L'opération est signalée, sans être empêchée.
