- at: 1
  kind: why
  text:
    en: >-
      An order far larger than the book would move the price against itself. A block gets it done at
      one price, and the market is told soon after.
    fr: >-
      Un ordre bien plus gros que le registre ferait bouger le cours contre lui-même. Le bloc
      l'exécute à un seul prix, et le marché en est informé peu après.
- at: 1
  kind: reading
  text:
    en: >-
      A block needs continuous trading. It must respect the tick, any confined range or maximum
      variation, and the position limit. X and Y do not apply to it.
    fr: >-
      Un bloc exige la négociation continue. Il doit respecter l'échelon de cotation, toute
      fourchette d'urgence ou variation maximale, et la limite de position. X et Y ne s'y appliquent
      pas.
- at: 1-ii
  kind: mistake
  text:
    en: >-
      Assuming that every BAX month qualifies. The first four quarterly months are not in the table.
    fr: >-
      Croire que tous les mois du BAX sont admissibles. Les quatre premiers mois trimestriels ne
      figurent pas au tableau.
- at: 1-vi
  kind: reading
  text:
    en: >-
      No system can tell that a price is fair. The simulator only flags one outside the day's range.
    fr: >-
      Aucun système ne peut dire qu'un prix est juste. Le simulateur signale seulement celui qui
      sort de la fourchette des cours du jour.
- at: 1-ix
  kind: slip
  text:
    en: >-
      054-18 gives one toll-free number for Market Operations here and another in 6381(b). We cannot
      tell which is right, so we print no telephone number.
    fr: >-
      054-18 donne ici un numéro sans frais pour le Service des opérations de marché, et un autre à
      6381(b). Faute de savoir lequel est le bon, nous ne donnons aucun numéro de téléphone.
- at: 2
  kind: slip
  text:
    en: >-
      S&P/TSX index futures are in this paragraph's table but not in that of 6380d(1)(ii), to which
      it is subject. We let this paragraph's table govern index-close blocks.
    fr: >-
      Les contrats à terme sur indices S&P/TSX figurent au tableau de ce paragraphe, mais pas à
      celui de 6380d(1)(ii), auquel il est assujetti. Pour les blocs à la clôture de l'indice, nous
      faisons primer le tableau de ce paragraphe.
- at: 1-viii
  kind: reading
  text:
    en: >-
      The circular does not define a roll, and no system can see why a trade is made. We take every
      block in a calendar spread as a roll, whatever the parties held before.
    fr: >-
      La circulaire ne définit pas la rotation du mois d'échéance, et aucun système ne voit pourquoi
      une opération est faite. Nous tenons tout bloc sur un écart calendaire pour une rotation,
      quelles que soient les positions des parties.
- at: 2-i
  kind: reading
  text:
    en: The next trading day skips weekends and the Toronto Stock Exchange's holidays, as for 6654.
    fr: >-
      Le jour de négociation suivant saute les fins de semaine et les congés de la Bourse de
      Toronto, comme pour 6654.
