- number: 088-16
  words:
    en: circular of 2016 | modernization
    fr: circulaire de 2016 | modernisation
  published: 2016-06-22
  status: proposed
  subject: {en: A general update of the rules, fr: Une mise à jour générale des règles}
  changes:
    - en: >-
        Gathers every order type and duration in 6369, and repeals 6121, 6369A and 6370, which held
        some of them.
      fr: >-
        Réunit tous les types et toutes les durées d'ordre dans 6369, et abroge 6121, 6369A et 6370,
        qui en contenaient une partie.
    - en: >-
        Drops the orders that the system does not support, and defines the while-connected order in
        6369(3)(d).
      fr: >-
        Retire les ordres que le système ne prend pas en charge, et définit l'ordre lorsque connecté
        à 6369(3)(d).
    - en: Repeals 6373 and 6378, since article 6377 already requires their time stamps.
      fr: Abroge 6373 et 6378, dont l'article 6377 exige déjà les horodatages.
    - en: Narrows 6654 to over-the-counter options, and adds 6663 on calls to Market Operations.
      fr: >-
        Restreint 6654 aux options hors bourse, et ajoute 6663 sur les appels au Service des
        opérations de marché.
- number: 163-17
  words:
    en: circular of 2017 | DPL | When were the X and Y limits introduced?
    fr: circulaire de 2017 | LQVC | Quand les limites X et Y ont-elles été introduites?
  published: 2017-11-14
  status: proposed
  subject: {en: Daily price limits on futures, fr: Des limites quotidiennes pour les contrats à terme}
  changes:
    - en: Adds 6820.1, which brings to futures the X limits and Y limits first proposed for options.
      fr: >-
        Ajoute 6820.1, qui étend aux contrats à terme les fourchettes limites (X) et (Y) d'abord
        proposées pour les options.
    - en: >-
        Renames the older daily limits "maximum variation thresholds" in 6388, 6808 and the product
        articles from 6706 on, so that nobody takes them for X and Y.
      fr: >-
        Rebaptise les anciennes limites quotidiennes « seuils de variation maximale » dans 6388,
        6808 et les articles par produit à partir de 6706, pour qu'on ne les confonde pas avec X et
        Y.
- number: 054-18
  words:
    en: circular of 2018 | When did the BTC start?
    fr: circulaire de 2018 | Quand la BTC a-t-elle commencé?
  published: 2018-04-27
  status: self-certified
  in_force: 2018-06-07
  subject: {en: The basis trade on close, fr: L'opération sur la base du cours de clôture}
  changes:
    - en: Adds the basis trade on close to 6379, for index, sector index and share futures.
      fr: >-
        Ajoute à 6379 l'opération sur la base du cours de clôture, pour les contrats à terme sur
        indices, sur indices sectoriels et sur actions.
    - en: Gives basis trades their own rows in the tables of 6380c(1)(ii), 6380c(2) and 6381(g).
      fr: >-
        Donne à ces opérations leurs propres lignes dans les tableaux de 6380c(1)(ii), 6380c(2) et
        6381(g).
    - en: >-
        Reprints 6380 to 6380f and 6381, which had absorbed the procedures on crosses and on
        cancellations in January 2018.
      fr: >-
        Reproduit 6380 à 6380f et 6381, qui avaient absorbé en janvier 2018 les procédures sur les
        applications et sur les annulations.
- number: 097-19
  words:
    en: circular of 2019 | When was the top-of-the-book limit proposed?
    fr: circulaire de 2019 | Quand la limite en tête de registre a-t-elle été proposée?
  published: 2019-07-08
  status: proposed
  official_english: true
  subject: {en: Top-of-the-book price limits, fr: La fourchette limite en tête de registre}
  changes:
    - en: >-
        Adds a limit that moves with the book, in 6.102A(2)(c) and 6.102B(2)(c), and the power to
        change or lift it. Its first use was to be on index futures in the early session.
      fr: >-
        Ajoute une fourchette qui suit le registre, à 6.102A(2)(c) et 6.102B(2)(c), et le pouvoir de
        la modifier ou de la lever. Elle devait d'abord servir aux contrats à terme sur indice
        pendant la séance initiale.
    - en: >-
        Takes the word "daily" out of the titles of 6.102A and 6.102B, and out of 6.1(b)(v) and
        6.116(c).
      fr: >-
        Retire le mot « quotidiennes » des titres de 6.102A et 6.102B, ainsi que de 6.1(b)(v) et
        6.116(c).
    - en: Prints the rules under a new numbering, in which 6820.1 is 6.102B and 6379 is 6.116.
      fr: >-
        Présente les règles sous une nouvelle numérotation, où 6820.1 devient 6.102B et 6379 devient
        6.116.
