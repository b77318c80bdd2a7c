number: 6.116
circular: 097-19
title:
  en: Order entry and the basis trade on close
  fr: Saisie des ordres et base du cours de clôture
summary:
  en: Whose order it is, and how a future trades at a basis to the day's close.
  fr: Pour qui l'ordre est passé, et comment négocier un contrat à terme par rapport à la clôture.
provisions:
  - at: a
    simulator: duty
    text:
      en: >-
        An approved participant may not keep an order off the market, or pull it, in whole or in
        part, to benefit anyone but the person who placed it.
      fr: >-
        Il est interdit au participant agréé de garder un ordre hors du marché ou de l'en retirer,
        même en partie, pour avantager quelqu'un d'autre que son donneur d'ordre.
  - at: b
    simulator: enforced
    example: true
    text:
      en: >-
        Each order entered must be marked as a firm, client or professional order. One for an
        insider or a significant shareholder must carry that mark as well. Article 6.115 defines all
        of these terms. A properly marked order is recorded automatically. Where it cannot be told
        which of several orders was received first, client priority under article 6.114 decides.
      fr: >-
        Chaque ordre saisi doit être marqué comme ordre de firme, de client ou de professionnel.
        Celui d'un initié ou d'un actionnaire important porte aussi cette mention. L'article 6.115
        définit tous ces termes. L'ordre bien marqué est enregistré automatiquement. Quand on ne
        peut dire lequel de plusieurs ordres a été reçu le premier, la priorité du client prévue à
        l'article 6.114 tranche.
  - at: c
    heading: {en: Basis trade on close, fr: Opération sur la base du cours de clôture}
    simulator: enforced
    example: true
    text:
      en: |
        At times of its choosing, the Bourse may open the basis trade on close (BTC) to approved participants. This is a trade on the Bourse, in a future that the Bourse designates, whose final price is the underlying's closing price plus a basis. The basis is a valid price increment, positive or negative. The final price may end up outside the price limits that apply.

        The closing price is the last one that the Toronto Stock Exchange (TSX) has published at that day's calculation time, which can vary by contract. If there is none, the TSX close of the day before is used. A close that is corrected after the calculation but before 5 p.m. changes the final price automatically that same trading day. One corrected after 5 p.m. changes it on the next trading day.

        If the underlying's primary market is disrupted, a market supervisor halts the BTC. For each future with a BTC, a circular from the Bourse gives the trading schedule, the calculation time and the tick. That schedule need not match the future's, but the two share their last trading day.
      fr: |
        Aux moments qu'elle choisit, la Bourse peut offrir aux participants agréés l'opération sur la base du cours de clôture (BTC). Celle-ci se fait à la Bourse, sur un contrat à terme qu'elle désigne, et son prix définitif est la clôture du sous-jacent augmentée d'une base. La base est un incrément de prix valide, positif ou négatif. Le prix définitif peut sortir des limites de variation applicables.

        La clôture retenue est le dernier prix que la Bourse de Toronto (TSX) a publié à l'heure du calcul ce jour-là, heure qui peut varier selon le contrat. À défaut, on prend la clôture de la veille à la TSX. Une clôture corrigée après le calcul mais avant 17 h change automatiquement le prix définitif le jour de négociation même. Corrigée après 17 h, elle le change le jour de négociation suivant.

        Si le marché primaire du sous-jacent est perturbé, un superviseur de marché arrête la BTC. Pour chaque contrat visé, une circulaire de la Bourse donne l'horaire de négociation, l'heure du calcul et l'échelon de cotation. Cet horaire peut différer de celui du contrat à terme, mais tous deux ont le même dernier jour de négociation.
