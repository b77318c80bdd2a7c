- key: order-price-filter
  words:
    en: old price filter | fixed band before X and Y
    fr: ancien filtre de prix | fourchette fixe avant X et Y
  article: 6.112
  title: {en: The order price filter, fr: Le filtrage des ordres selon leur prix}
  text:
    en: |
      Before X and Y, futures had one fixed band around the previous day's price, and an order outside it was refused, much as X refuses one. 097-19 places this filter in article 6.112, and says that futures were still under it, while options were under 6.102A. For index futures, Market Operations set one percentage for the early session and another for the regular one.

      163-17 gives the bands in use in 2017, on either side of the previous close.
    fr: |
      Avant X et Y, les contrats à terme avaient une seule fourchette fixe autour du prix de la veille, et l'ordre qui en sortait était refusé, un peu comme avec X. 097-19 situe ce filtre à l'article 6.112 et indique que les contrats à terme y étaient encore soumis, tandis que les options relevaient de 6.102A. Pour les contrats sur indice, le Service des opérations de marché fixait un pourcentage pour la séance initiale et un autre pour la séance régulière.

      163-17 donne les fourchettes en usage en 2017, de part et d'autre de la fermeture de la veille.
  grid:
    en: |
      Product | Band
      BAX | ± 0.90
      OBX, OGB | ± 0.30
      CGB | ± 3.00
      CGZ, CGF, LGB | ± 0.80
      ONX, OIS | ± 0.65
    fr: |
      Produit | Fourchette
      BAX | ± 0,90
      OBX, OGB | ± 0,30
      CGB | ± 3,00
      CGZ, CGF, LGB | ± 0,80
      ONX, OIS | ± 0,65
- key: size
  words:
    en: volume threshold
    fr: seuil de volume maximal
  title: {en: Maximum order size, fr: La taille maximale d'un ordre}
  text:
    en: >-
      Each incoming order is also tested for size. The circulars give no figures, so a scenario sets
      its own under S.2.
    fr: >-
      La taille de chaque ordre entrant est aussi contrôlée. Les circulaires ne donnent pas de
      chiffres : un scénario fixe donc les siens selon S.2.
- key: halts
  words:
    en: >-
      circuit breaker | trading halt | What happens when the underlying is halted? | Who can halt
      trading? | market crash
    fr: >-
      coupe-circuit | disjoncteur | arrêt de négociation | Qu'arrive-t-il si le sous-jacent est
      arrêté? | Qui peut arrêter la négociation? | krach
  article: 6.101
  title: {en: Halts and circuit breakers, fr: Les arrêts et les coupe-circuits}
  text:
    en: >-
      When a derivative's underlying trades on an exchange, that exchange's circuit breaker halts
      the derivative automatically. A market supervisor may also call a halt when something sudden
      and unforeseen threatens the market's integrity, under article 6.101 (article 6007 in 163-17).
    fr: >-
      Quand le sous-jacent d'un dérivé se négocie en bourse, le coupe-circuit de cette bourse arrête
      automatiquement le dérivé. Un superviseur de marché peut aussi décréter un arrêt quand un fait
      soudain et imprévu menace l'intégrité du marché, selon l'article 6.101 (l'article 6007 dans
      163-17).
- key: corrections
  article: 6.111
  title: {en: Corrections after the trade, fr: Les corrections après l'opération}
  text:
    en: >-
      What gets past every limit can still be adjusted or cancelled. 097-19 cites article 6.111 for
      this, and 200-20 numbers it 6.210. The text that we have is 6381, from 054-18.
    fr: >-
      Ce qu'aucune fourchette n'arrête peut encore être ajusté ou annulé. 097-19 cite à ce
      sujet l'article 6.111, et 200-20 lui donne le numéro 6.210. Le texte dont nous disposons est 6381, tiré de 054-18.
- key: supervision
  words:
    en: pre-trade risk controls | NI 23-103 | compliance
    fr: contrôles avant les opérations | Règlement 23-103 | conformité
  title: {en: The firm's own controls, fr: Les contrôles de la firme}
  text:
    en: |
      The first defence is at the firm: each approved participant must keep up supervisory controls, policies and procedures, under article 3.4, article 3.5 and article 3.100.

      The Bourse's thresholds answer to National Instrument 23-103, whose section 8 bars a marketplace from executing orders beyond set price and volume thresholds. Because it oversees its participants directly, the Bourse sets those thresholds itself.
    fr: |
      La firme est la première ligne de défense : chaque participant agréé doit tenir à jour des contrôles, des politiques et des procédures de surveillance, selon l'article 3.4, l'article 3.5 et l'article 3.100.

      Les seuils de la Bourse répondent au Règlement 23-103, dont l'art. 8 interdit à un marché d'exécuter des ordres au-delà de seuils de cours et de volume établis. Comme elle encadre elle-même ses participants, la Bourse fixe ces seuils.
- key: static-limits-elsewhere
  words:
    en: CME | ICE | ASX | comparison with other exchanges
    fr: CME | ICE | ASX | comparaison avec les autres bourses
  title: {en: X and Y at other exchanges, fr: X et Y dans d'autres bourses}
  text:
    en: >-
      In 2017, 163-17 compared three futures exchanges. This is what it reported; we have not
      checked it against their rules.
    fr: >-
      En 2017, 163-17 a comparé trois bourses de contrats à terme. Voici ce qu'elle en rapporte;
      nous ne l'avons pas vérifié dans leurs règles.
  grid:
    en: |
      Exchange | Like X | Like Y
      CME | Yes. A day order outside the band is rejected; a longer one waits until it is inside. | Yes. Price banding rejects orders outside a band.
      ICE Europe | No. A trade outside a band is reviewed if reported in time. | Yes. Orders execute only within reasonability limits.
      ASX | No. Trades in the Extreme Trade Range can be cancelled. | Yes. Past the Anomalous Order Threshold, an auction replaces matching.
    fr: |
      Bourse | Comme X | Comme Y
      CME | Oui. L'ordre valable pour la journée hors fourchette est rejeté; un ordre de plus longue durée attend de s'y trouver. | Oui. Le « price banding » rejette les ordres hors fourchette.
      ICE Europe | Non. Une opération hors fourchette est révisée si on la signale à temps. | Oui. Les ordres ne s'exécutent que dans des limites jugées raisonnables.
      ASX | Non. Les opérations dans l'« Extreme Trade Range » peuvent être annulées. | Oui. Passé l'« Anomalous Order Threshold », une enchère remplace l'appariement.
- key: dynamic-limits-elsewhere
  words:
    en: NYSE | CBOE | Borsa Italiana | dynamic limits at other exchanges
    fr: NYSE | CBOE | Borsa Italiana | limites dynamiques ailleurs
  title:
    en: Limits that follow the book at other exchanges
    fr: Les fourchettes qui suivent le registre dans d'autres bourses
  text:
    en: >-
      In 2019, 097-19 found something like the top-of-the-book price limits at each of the three
      exchanges that it examined.
    fr: >-
      En 2019, 097-19 a trouvé l'équivalent de la fourchette limite en tête de registre dans chacune
      des trois bourses examinées.
  grid:
    en: |
      Exchange | What it rejects
      NYSE Amex | An order too far from the national best bid and offer ("NBBO executable").
      CBOE | The same, under its "Limit Order Price Reasonability Checks".
      Borsa Italiana | A strategy order more than 20 ticks from the total of its legs' prices.
    fr: |
      Bourse | Ce qu'elle rejette
      NYSE Amex | L'ordre trop loin des meilleurs cours nationaux (« NBBO executable »).
      CBOE | La même chose, avec ses « Limit Order Price Reasonability Checks ».
      Borsa Italiana | L'ordre sur stratégie à plus de 20 échelons du total des cours de ses pattes.
