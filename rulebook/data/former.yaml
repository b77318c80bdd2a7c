- number: 6820.1
  successor: 6.102B
  title:
    en: Daily price limits on futures
    fr: Limites quotidiennes de variation des cours des contrats à terme
  fate:
    en: >-
      Proposed in 163-17. By 097-19 it had been renumbered 6.102B, and that circular proposes to add
      the top-of-the-book price limits to it.
    fr: >-
      Proposé dans 163-17. Dans 097-19, il porte le numéro 6.102B, et il est proposé d'y ajouter la
      fourchette limite en tête de registre.
- number: 6379
  successor: 6.116
  title:
    en: Order entry and the basis trade on close
    fr: Saisie des ordres et base du cours de clôture
  fate:
    en: >-
      Given the basis trade on close by 054-18. By 097-19 it had been renumbered 6.116, with two of
      its paragraphs merged.
    fr: >-
      A reçu de 054-18 l'opération sur la base du cours de clôture. Dans 097-19, il porte le numéro
      6.116, et deux de ses paragraphes sont fusionnés.
- number: 6121
  successor: 6369
  title: {en: Standard terms, fr: Nomenclature standard}
  fate:
    en: >-
      088-16 proposes its repeal, so that orders are defined in one place. What makes an order valid
      moves to 6369(1), the committed order to 6369(2)(f) and the durations to 6369(3). The orders
      that the system does not support are dropped.
    fr: >-
      088-16 en propose l'abrogation, pour que les ordres soient définis en un seul endroit. Les
      conditions de validité passent à 6369(1), l'ordre ferme à 6369(2)(f) et les durées à 6369(3).
      Les ordres que le système ne prend pas en charge disparaissent.
- number: 6369A
  successor: 6369(2)(g)
  title: {en: Implied orders, fr: Ordres implicites}
  fate:
    en: 088-16 proposes its repeal. Its one definition joins the other order types, at 6369(2)(g).
    fr: >-
      088-16 en propose l'abrogation. Son unique définition rejoint les autres types d'ordres, à
      6369(2)(g).
- number: 6370
  successor: 6369(3)
  title: {en: Duration of orders, fr: Durée des ordres}
  fate:
    en: >-
      088-16 proposes its repeal. The durations move to 6369(3), except the order good for one
      session, which the system does not support.
    fr: >-
      088-16 en propose l'abrogation. Les durées passent à 6369(3), sauf l'ordre valable pour la
      séance, que le système ne prend pas en charge.
- number: 6373
  title: {en: Time stamps on limit orders, fr: Horodatage des ordres à cours limité}
  fate:
    en: >-
      It had a limit order's ticket stamped on receipt and on execution. 088-16 proposes its repeal
      because article 6377, which the circulars do not print, already requires both stamps.
    fr: >-
      Il faisait horodater la fiche d'un ordre à cours limité à la réception et à l'exécution.
      088-16 en propose l'abrogation parce que l'article 6377, que les circulaires ne reproduisent
      pas, exige déjà ces deux horodatages.
- number: 6378
  title: {en: Receipt of orders, fr: Réception des ordres}
  fate:
    en: >-
      It only pointed to the time stamps of 6373 and article 6377. 088-16 proposes its repeal
      because it adds no duty of its own.
    fr: >-
      Il ne faisait que renvoyer aux horodatages de 6373 et de l'article 6377. 088-16 en propose
      l'abrogation parce qu'il n'ajoute aucune obligation.
- number: 6636.2
  successor: 6.102A
  title:
    en: Daily price limits on options
    fr: Limites quotidiennes de variation des cours des options
  fate:
    en: >-
      In force from 2 March 2018, according to 031-18. We do not hold that text. In 097-19, the
      article of the same title is 6.102A.
    fr: >-
      En vigueur dès le 2 mars 2018, selon 031-18. Nous n'avons pas ce texte. Dans 097-19, l'article
      du même titre est 6.102A.
