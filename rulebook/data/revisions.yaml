- article: 6.102B
  earlier_number: 6820.1
  earlier_circular: 163-17
  summary:
    en: >-
      097-19 adds the top-of-the-book price limits and drops "daily" from the title. The numbered
      paragraphs and the wider 6.102B(6) had arrived between the two circulars.
    fr: >-
      097-19 ajoute la fourchette limite en tête de registre et retire « quotidiennes » du titre.
      Les paragraphes numérotés et l'élargissement de 6.102B(6) étaient survenus entre les deux
      circulaires.
  earlier_markers: {1-b: (d), 1-d: (b), 1-e: (c), 1: "", 2: "", 3: "", 5: "", 6: ""}
  added: [1-c, 2-c, 2-c-i, 2-c-ii, 2-c-iii, 4]
  edits:
    - at: 1
      now: {en: five, fr: Cinq}
      was: {en: four, fr: Quatre}
    - at: 1-d
      now: {en: central limit order book, fr: registre central des ordres à cours limité}
      was: {en: central order book, fr: carnet central d'ordres}
    - at: 2
      now:
        en: X limits, Y limits and top-of-the-book price limits
        fr: (X), à la fourchette limite (Y) et à la fourchette limite en tête de registre
      was: {en: X limits and Y limits, fr: (X) et à la fourchette limite (Y)}
    - at: 6
      now:
        en: >-
          an approved participant, or a client of one, acting as a market maker duly appointed under
          article 3.112
        fr: >-
          participant agréé, ou d'un de ses clients, qui agit comme mainteneur de marché dûment
          désigné selon l'article 3.112
      was:
        en: a participant acting as a market maker under article 6820
        fr: participant qui agit comme mainteneur de marché selon l'article 6820
- article: 6.116
  earlier_number: 6379
  earlier_circular: 054-18
  summary:
    en: >-
      097-19 itself removes only the word "daily". The new numbers, the merging of two paragraphs
      and the mention of a market supervisor had arrived between the two circulars.
    fr: >-
      097-19 ne retire elle-même que le mot « quotidiennes ». Les nouveaux numéros, la fusion de
      deux paragraphes et la mention du superviseur de marché étaient survenus entre les deux
      circulaires.
  earlier_markers: {c: (d)}
  edits:
    - at: b
      now: {en: 6.115, fr: 6.115}
      was: {en: 6376, fr: 6376}
    - at: b
      now:
        en: >-
          Where it cannot be told which of several orders was received first, client priority under
          article 6.114 decides.
        fr: >-
          Quand on ne peut dire lequel de plusieurs ordres a été reçu le premier, la priorité du
          client prévue à l'article 6.114 tranche.
    - at: c
      now: {en: price limits, fr: limites de variation}
      was: {en: daily price limits, fr: limites quotidiennes de variation}
    - at: c
      now: {en: a market supervisor, fr: un superviseur de marché}
      was: {en: an official of the Bourse, fr: un officiel de la Bourse}
  removals:
    - after: b
      marker: (c)
      was:
        en: >-
          Where it cannot be told which of several orders was received first, client priority under
          article 6374 decides.
        fr: >-
          Quand on ne peut dire lequel de plusieurs ordres a été reçu le premier, la priorité du
          client prévue à l'article 6374 tranche.
- article: 6369
  earlier_number: 6369
  earlier_circular: 088-16
  summary:
    en: >-
      Most of what is added comes from 6121, 6369A and 6370. Only the while-connected order is
      defined for the first time. The fill-and-kill order goes.
    fr: >-
      L'essentiel des ajouts vient de 6121, 6369A et 6370. Seul l'ordre lorsque connecté est défini
      pour la première fois. L'ordre d'exécuter et d'annuler disparaît.
  earlier_markers:
    {2: "", 2-a-i: "", 2-a-ii: "", 2-a-iii: "", 2-c-i: "", 2-c-ii: "", 2-c-iii: "", 2-d-i: "",
     2-d-ii: "", 2-f: (g), 2-f-i: "", 2-f-ii: "", 2-f-iii: "", 2-f-iv: ""}
  added: [1, 2-g, 3, 3-a, 3-b, 3-c, 3-d]
  edits:
    - at: 2
      now:
        en: The electronic trading system takes these types of order
        fr: Le système de négociation électronique accepte ces types d'ordres
      was:
        en: Approved participants can have these types of regular order executed
        fr: Les participants agréés peuvent faire exécuter ces types d'ordres réguliers
    - at: 2-a-i
      now: {en: turns into a limit order, fr: "se change en ordre à cours limité,"}
      was: {en: is displayed, fr: est affiché}
    - at: 2-f
      now:
        en: It trades with nothing but an opposite committed order, and only on these conditions
        fr: >-
          Il ne s'apparie à rien d'autre qu'un ordre ferme de sens contraire, et seulement à ces
          conditions
      was: {en: It has to meet these conditions, fr: Il doit satisfaire à ces conditions}
  removals:
    - after: 2-e
      marker: (f)
      was:
        en: >-
          Fill-and-kill order. It trades as much as it can at its price, and the rest is cancelled.
        fr: >-
          Ordre d'exécuter et d'annuler. Il s'exécute autant qu'il le peut à son cours, et le solde
          est annulé.
    - after: 2-f-iv
      marker: (h)
      was:
        en: >-
          Neither all-or-none orders nor minimum-quantity orders are allowed. The Bourse may make
          some types of order unavailable.
        fr: >-
          Ni l'ordre tout ou rien ni l'ordre avec quantité minimale n'est admis. La Bourse peut
          rendre indisponibles certains types d'ordres.
