# The circulars' analyses, and the comments that 054-18 answers, restated.
- key: why-limits
  circular: 163-17
  explains:
    - 6.102B(2)
    - 6.102A(2)
  title:
    en: Why the Bourse has price limits
    fr: Pourquoi la Bourse a des limites de cours
  text:
    en: >-
      A regulation, National Instrument 23-103, requires a marketplace to refuse orders beyond set
      thresholds. The Bourse had one fixed band for each product, and wanted finer control. It gives
      three aims: to keep erroneous orders out, to protect the market's integrity, and to damp
      short, unexplained swings. X is meant to catch only obvious slips, and so to cost the book no
      depth. Y is meant to cap how far a price travels in a session.
    fr: >-
      Le Règlement 23-103 oblige un marché à arrêter les ordres qui dépassent des seuils établis. La
      Bourse avait une seule fourchette fixe par produit, et voulait un contrôle plus fin. Elle
      donne trois buts : écarter les ordres erronés, protéger l'intégrité du marché et amortir les
      écarts brefs et inexpliqués. X ne doit arrêter que les fautes évidentes, et donc ne rien
      coûter à la profondeur du registre. Y doit borner le chemin qu'un cours parcourt en une
      séance.
  words:
    en: purpose of price limits | rationale | NI 23-103
    fr: but des limites de cours | raison d'être | objectif | Règlement 23-103
- key: bands-start-wide
  circular: 163-17
  explains:
    - 6.102B(1)(d)
    - 6.102B(1)(e)
    - 6.102B(3)
    - 6.102B(4)
    - 6.102A(3)
    - 6.102A(4)
  title:
    en: Why the bands start wide
    fr: Pourquoi les fourchettes sont d'abord larges
  text:
    en: >-
      A band set too tight refuses honest orders and halts openings for nothing. So the Bourse tried
      several widths on real market data, and chose to begin wide and tighten with experience.
      Market Operations watches prices and moves the bands after a large change. 097-19 takes the
      same course for the top-of-the-book price limits. The widths in the examples of 163-17 are not
      necessarily those that were used.
    fr: >-
      Une fourchette trop serrée refuse des ordres légitimes et retient des ouvertures pour rien. La
      Bourse a donc essayé plusieurs largeurs sur de vraies données de marché, et choisi de
      commencer large, puis de resserrer à l'usage. Le Service des opérations de marché surveille
      les cours et déplace les fourchettes après un grand mouvement. 097-19 suit la même voie pour
      la fourchette limite en tête de registre. Les largeurs des exemples de 163-17 ne sont pas
      forcément celles qui ont servi.
  words:
    en: calibration | how widths are chosen | narrow
    fr: calibrage | choix des largeurs | étroites
- key: halt-is-worth-it
  circular: 163-17
  explains:
    - 6.102B(1)(b)
    - 6.102B(2)(b)(i)
    - 6.102A(2)(b)(i)
  title:
    en: Why a delayed opening is worth its cost
    fr: Pourquoi une ouverture retardée vaut son coût
  text:
    en: >-
      Nobody can trade a reserved instrument, and the Bourse admits that this disrupts the market.
      It judges that a pause does less harm than an opening at a wrong price, and the pause lets the
      order's owner correct it. The remedy for needless halts is to set Y well.
    fr: >-
      Personne ne peut négocier un instrument réservé, et la Bourse admet que cela perturbe le
      marché. Elle juge qu'une pause nuit moins qu'une ouverture à un mauvais cours, et la pause
      laisse l'auteur de l'ordre le corriger. Le remède aux arrêts inutiles est de bien régler Y.
  words:
    en: purpose of the reserved state
    fr: but de l'état réservé
- key: what-is-published
  circular: 163-17
  explains:
    - 6.102B(2)(b)(iv)
    - 6.102B(5)
    - 6.102A(2)(b)(iv)
    - 6.102A(5)
  title:
    en: What is published, and what is not
    fr: Ce qui est publié, et ce qui ne l'est pas
  text:
    en: >-
      The X limits go out on the market data feed before the opening, and again whenever they
      change. The percentages behind the Y limits are made public. Each halt and each resumption is
      announced as it happens. The top-of-the-book price limits are not published: 097-19 notes
      that, with the same rejection message as for X, firms and vendors have no software to change.
    fr: >-
      La fourchette limite (X) part dans le flux de données avant l'ouverture, puis à chaque
      changement. Les pourcentages de la fourchette limite (Y) sont rendus publics. Chaque arrêt et
      chaque reprise sont annoncés sur-le-champ. La fourchette limite en tête de registre n'est pas
      diffusée : 097-19 note que, le message de rejet étant celui de X, firmes et fournisseurs n'ont
      aucun logiciel à changer.
  words:
    en: dissemination | visible limits | are the Y or top of book limits public
    fr: diffusion | limites visibles | les limites Y ou en tête de registre sont-elles publiques
- key: drop-copy
  circular: 163-17
  explains:
    - 6.102B(2)(a)
    - 6.102B(2)(b)(v)
    - 6.102B(2)(c)(i)
    - 6.102A(2)(a)
    - 6.102A(2)(b)(v)
    - 6.102A(2)(c)(i)
  title:
    en: >-
      How a firm hears of a rejection: the drop copy
    fr: >-
      Comment une firme apprend un rejet : le service Drop Copy
  text:
    en: >-
      In the examples of 163-17 and 097-19, the Bourse reports a rejection in two ways: through the
      protocol on which the order came in, and through its drop copy service. 097-19 shows a fill
      reported in the same two ways. The notice is an electronic message to the firm's trading
      application.
    fr: >-
      Dans les exemples de 163-17 et de 097-19, la Bourse signale un rejet de deux façons : par le
      protocole qui a apporté l'ordre, et par son service Drop Copy. 097-19 montre une exécution
      signalée des deux mêmes façons. L'avis est un message électronique adressé à l'application de
      négociation de la firme.
  words:
    en: rejection message | notification
    fr: message de rejet | notification
- key: market-makers-and-limits
  circular: 163-17
  explains:
    - 6.102B(6)
    - 6.102A(6)
  title:
    en: What the limits mean for market makers
    fr: Ce que les limites changent pour les mainteneurs de marché
  text:
    en: >-
      A market maker's duty to quote does not depend on X or Y, and its bulk quotes may stand
      outside both. Nothing can trade with them there. A quote that would trade outside Y is refused
      on both sides for that instrument, while the rest of the message goes into the book.
    fr: >-
      L'obligation de coter d'un mainteneur de marché ne dépend ni de X ni de Y, et ses cotations en
      bloc peuvent se tenir hors des deux. Rien ne peut s'y exécuter. La cotation qui s'exécuterait
      hors de Y est refusée des deux côtés pour cet instrument, tandis que le reste du message entre
      au registre.
  words:
    en: quoting obligations
    fr: obligations de cotation
- key: dynamic-limits
  circular: 097-19
  explains:
    - 6.102B(1)(c)
    - 6.102B(2)(c)
    - 6.102A(1)(c)
    - 6.102A(2)(c)
  title:
    en: Why the Bourse changed its mind on dynamic limits
    fr: Pourquoi la Bourse a changé d'avis sur les limites dynamiques
  text:
    en: >-
      In 163-17, the Bourse noted that some exchanges have limits that move with the market. It
      thought X and Y enough for its own, and left the door open. 097-19 gives the reason to go
      through it. Index futures trade in the early session, when the index is not calculated and
      liquidity is low. A band fixed on yesterday's price can be too restrictive then, and it does
      not follow a large swing unless someone moves it. A limit tied to the bid and ask keeps up by
      itself. The Bourse expects fewer disruptive orders, and fewer trades to adjust afterwards.
    fr: >-
      Dans 163-17, la Bourse notait que certaines bourses ont des limites qui suivent le marché.
      Elle jugeait X et Y suffisantes pour le sien, sans fermer la porte. 097-19 donne la raison de
      la franchir. Les contrats à terme sur indice se négocient pendant la séance initiale, quand
      l'indice n'est pas calculé et que le marché est peu liquide. Une fourchette fixée sur le prix
      de la veille peut alors être trop contraignante, et elle ne suit un grand mouvement que si
      quelqu'un la déplace. Une limite liée aux cours acheteur et vendeur suit d'elle-même. La
      Bourse en attend moins d'ordres perturbateurs, et moins d'opérations à ajuster ensuite.
  words:
    en: purpose of the top of book limit | introduced | added | reversal
    fr: but de la limite en tête de registre | introduite | ajoutée | revirement
- key: dropping-daily
  circular: 097-19
  explains:
    - 6.1(b)(v)
    - 6.102B(2)
    - 6.102A(2)
  title:
    en: Why the word "daily" goes
    fr: Pourquoi le mot « quotidiennes » disparaît
  text:
    en: >-
      X and Y are worked out once a day. A limit that moves with every change in the book is not
      daily, so the word would no longer describe the whole.
    fr: >-
      X et Y se calculent une fois par jour. Une limite qui bouge à chaque changement du registre
      n'est pas quotidienne : le mot ne décrirait donc plus l'ensemble.
  words:
    en: renamed | removed
    fr: renommées | retiré
- key: orders-in-one-place
  circular: 088-16
  explains:
    - 6369(2)
    - 6369(3)
    - 6369(3)(d)
  title:
    en: Why the orders were gathered in one article
    fr: Pourquoi les ordres sont réunis dans un seul article
  text:
    en: >-
      The definitions were spread over four articles, and several described orders that the system
      did not take: fill-and-kill, all-or-none, minimum-quantity, session and open orders. One
      duration that it did take, while-connected, was defined nowhere. The aim is a single list that
      matches the system.
    fr: >-
      Les définitions étaient éparpillées dans quatre articles, et plusieurs décrivaient des ordres
      que le système ne prenait pas : exécuter et annuler, tout ou rien, quantité minimale, pour la
      séance et à révocation. Une durée qu'il prenait, lorsque connecté, n'était définie nulle part.
      Le but est une liste unique, fidèle au système.
  words:
    en: unsupported orders | removed order types | modernization
    fr: ordres non pris en charge | types d'ordres retirés | modernisation
- key: identity-on-the-telephone
  circular: 088-16
  explains:
    - 6663
  title:
    en: Why an identifier is enough on the telephone
    fr: Pourquoi un identifiant suffit au téléphone
  text:
    en: >-
      Several articles have a firm telephone Market Operations, and none said whose word counts.
      Article 6366 already makes each firm control access to the system, and so to its trader
      identifiers. The Bourse therefore treats a matching identifier and account number as proof
      enough.
    fr: >-
      Plusieurs articles font téléphoner une firme au Service des opérations de marché, et aucun ne
      disait qui peut parler pour elle. L'article 6366 oblige déjà chaque firme à contrôler l'accès
      au système, donc à ses identifiants de négociateur. La Bourse tient ainsi pour preuve
      suffisante un identifiant et un numéro de compte qui concordent.
- key: one-report
  circular: 088-16
  explains:
    - 6654
  title:
    en: Why one report was taken out
    fr: Pourquoi un rapport est retiré
  text:
    en: >-
      The article asked for two reports with different deadlines. The one on listed options was
      already required by article 14102, so keeping it here only caused confusion.
    fr: >-
      L'article demandait deux rapports aux délais différents. Celui des options inscrites était
      déjà exigé par l'article 14102 : le garder ici ne faisait que semer la confusion.
- key: why-basis-trades
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Why the basis trade on close was added
    fr: Pourquoi l'opération BTC a été ajoutée
  text:
    en: >-
      The Bourse wanted participants to be able to post and trade a basis on its own screen, for
      index, sector index and share futures. It asked for comments on 31 May 2017. A member dealer
      sent the six that follow.
    fr: >-
      La Bourse voulait que les participants puissent afficher et négocier une base sur son propre
      écran, pour les contrats à terme sur indices, sur indices sectoriels et sur actions. Elle a
      sollicité des commentaires le 31 mai 2017. Un courtier membre a envoyé les six qui suivent.
  words:
    en: comments and answers | consultation
    fr: commentaires et réponses | consultation
- key: comment-1
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Comment 1. What does the back office see after a basis trade?
    fr: Commentaire 1. Que voit le post-marché après une opération BTC?
  text:
    en: >-
      The Bourse answers with an example from its trade management system (TMS). The record gives
      the basis, the future to which the trade is allocated, a marker for a basis trade, and an
      intermediate price: 893.41, from a basis of 3.7 and an index at 889.71.
    fr: >-
      La Bourse répond par un exemple tiré de son système de gestion des opérations (TMS). La fiche
      donne la base, le contrat à terme auquel l'opération est attribuée, un marqueur d'opération
      BTC et un prix intermédiaire : 893,41, pour une base de 3,7 et un indice à 889,71.
- key: comment-2
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Comment 2. Is that record updated after the close?
    fr: Commentaire 2. Cette fiche est-elle mise à jour après la clôture?
  text:
    en: >-
      Yes, automatically. In the example the index closes at 888.56, and the price becomes 892.26
      and is marked final.
    fr: >-
      Oui, automatiquement. Dans l'exemple, l'indice clôture à 888,56, et le prix devient 892,26,
      marqué comme définitif.
- key: comment-3
  circular: 054-18
  explains:
    - 6.116(c)
    - S.1
  title:
    en: Comment 3. Is a basis trade split in two to fit the future's tick?
    fr: Commentaire 3. Une opération BTC est-elle scindée pour respecter l'échelon du contrat?
  text:
    en: >-
      No. The tick of 0.10 binds only trades made directly in SXF. The basis book has a finer tick
      of its own, because a basis moves far less than the future. Each trade is cleared at the price
      that its own book gave it.
    fr: >-
      Non. L'échelon de 0,10 ne lie que les opérations faites directement sur le SXF. Le registre
      BTC a son propre échelon, plus fin, car une base bouge bien moins que le contrat. Chaque
      opération est compensée au prix que lui a donné son registre.
  words:
    en: rounding
    fr: arrondi | fractionnée
- key: comment-4
  words: {en: BTC market maker, fr: mainteneur de marché BTC}
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Comment 4. Will market makers quote the basis book?
    fr: Commentaire 4. Des mainteneurs de marché coteront-ils le registre BTC?
  text:
    en: >-
      No. The Bourse regards the BTC as a function, and not as a new product or market, so it has no
      market maker.
    fr: >-
      Non. Pour la Bourse, la BTC est une fonction, et non un produit ou un marché de plus : elle
      n'a donc pas de mainteneur de marché.
- key: comment-5
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Comment 5. Must anyone keep to a bid-ask spread in the basis book?
    fr: Commentaire 5. Quelqu'un doit-il tenir un écart acheteur-vendeur au registre BTC?
  text:
    en: >-
      The Bourse points to its previous answer: with no market maker, nobody has such a duty.
    fr: >-
      La Bourse renvoie à sa réponse précédente : sans mainteneur de marché, personne n'a cette
      obligation.
- key: comment-6
  circular: 054-18
  explains:
    - 6.116(c)
  title:
    en: Comment 6. Will members have to change their systems?
    fr: Commentaire 6. Les membres devront-ils changer leurs systèmes?
  text:
    en: >-
      They may, and so may software vendors. The Bourse had been writing to both since May 2017, and
      the function had been open in its test environment since November 2017.
    fr: >-
      C'est possible, comme pour les fournisseurs de logiciels. La Bourse écrivait aux uns et aux
      autres depuis mai 2017, et la fonction était ouverte dans son environnement d'essai depuis
      novembre 2017.
  words:
    en: technical impact | GTE
    fr: incidences techniques | GTE
