- at: 1
  kind: why
  text:
    en: >-
      The client gets a futures position at a price drawn from the cash market, which may be far
      deeper than the futures book.
    fr: >-
      Le client obtient une position à terme à un prix tiré du marché au comptant, qui peut être
      bien plus profond que le registre du contrat.
