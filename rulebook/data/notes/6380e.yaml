- at: 1
  kind: why
  text:
    en: >-
      The client gets a futures position at a price drawn from the cash market, which may be far
      deeper than the futures book.
    fr: >-
      Le client obtient une position à terme à un prix tiré du marché au comptant, qui peut être
      bien plus profond que le registre du contrat.
- at: 1-c
  kind: reading
  text:
    en: >-
      The simulator takes the two percentages as the parties declare them. It does not ask for them
      on share futures.
    fr: >-
      Le simulateur prend les deux pourcentages tels que les parties les déclarent. Il ne les
      demande pas pour les contrats à terme sur actions.
- at: 1-d
  kind: reading
  text:
    en: >-
      The simulator has no cash market. It takes the trade only in continuous trading, from 9:30 in
      the morning to 5 p.m., when the TSX's extended session ends.
    fr: >-
      Le simulateur n'a pas de marché au comptant. Il n'accepte l'opération qu'en négociation
      continue, de 9 h 30 à 17 h, quand finit la séance prolongée de la TSX.
