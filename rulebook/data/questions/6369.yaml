- at: 1
  asks:
    en: >-
      What must an order contain to be valid? | Why is my order invalid or incomplete? | What
      information do I need to place an order?
    fr: >-
      Que doit contenir un ordre pour être valide? | Pourquoi mon ordre est-il invalide ou
      incomplet? | Quels renseignements faut-il pour passer un ordre?
  words:
    en: required fields | order ticket | missing field | valid order
    fr: champs obligatoires | fiche d'ordre | champ manquant | ordre valide
- at: 2
  asks:
    en: >-
      What types of order are there? | Are fill-or-kill, immediate-or-cancel or all-or-none orders
      allowed?
    fr: >-
      Quels sont les types d'ordres? | Les ordres tout ou rien ou d'exécuter et d'annuler sont-ils
      permis?
  words:
    en: order types | FOK | FAK | IOC | AON | fill and kill | minimum quantity order
    fr: types d'ordres | sortes d'ordres | FOK | IOC | tout ou rien | ordre avec quantité minimale
- at: 2-a
  asks:
    en: What is a market order?
    fr: Qu'est-ce qu'un ordre au mieux?
  words:
    en: at market | market-to-limit | at best
    fr: ordre au marché | meilleure limite
- at: 2-a-i
  asks:
    en: >-
      How does a market order fill? | Why was my market order only partly filled? | Does a market
      order sweep the book? | What happens to the rest of a market order? | Why did my market order
      become a limit order?
    fr: >-
      Comment s'exécute un ordre au mieux? | Pourquoi mon ordre au mieux n'est-il exécuté qu'en
      partie? | Un ordre au marché balaie-t-il le registre? | Que devient le reste d'un ordre au
      mieux? | Pourquoi mon ordre au mieux est-il devenu un ordre limite?
  words:
    en: slippage | walk the book | remainder
    fr: glissement | solde | ordre au marché
- at: 2-a-ii
  asks:
    en: Can I send a market order before the open? | When are market orders accepted?
    fr: >-
      Puis-je envoyer un ordre au mieux avant l'ouverture? | Quand les ordres au mieux sont-ils
      acceptés?
  words:
    en: market order in the pre-opening
    fr: ordre au marché en préouverture
- at: 2-a-iii
  asks:
    en: Why was my market order rejected? | What happens to a market order when the book is empty?
    fr: >-
      Pourquoi mon ordre au mieux a-t-il été refusé? | Qu'arrive-t-il à un ordre au mieux si le
      registre est vide?
  words:
    en: no opposite side | no liquidity | no seller | no buyer
    fr: aucune contrepartie | aucun vendeur | aucun acheteur | ordre au marché
- at: 2-b
  asks:
    en: >-
      What is a limit order? | Can I be filled at a better price than my limit? | Why has my limit
      order not filled? | Why is my order still sitting in the book? | What is the difference
      between a market order and a limit order?
    fr: >-
      Qu'est-ce qu'un ordre à cours limité? | Puis-je être servi à un meilleur prix que ma limite? |
      Pourquoi mon ordre limite ne s'exécute-t-il pas? | Pourquoi mon ordre reste-t-il en attente? |
      Quelle est la différence entre un ordre au mieux et un ordre limite?
  words:
    en: limit price | price improvement
    fr: ordre limite | prix limite | amélioration de prix
- at: 2-c
  asks:
    en: What is a stop order?
    fr: Qu'est-ce qu'un ordre stop?
  words:
    en: stop | stop loss | stop limit | stop market
    fr: stop | ordre à seuil de déclenchement | stop limite | ordre d'arrêt
- at: 2-c-i
  asks:
    en: >-
      When does a stop order trigger? | Why did my stop not trigger? | Is a stop triggered by a
      trade or by the bid?
    fr: >-
      Quand un ordre stop se déclenche-t-il? | Pourquoi mon stop ne s'est-il pas déclenché? | Un
      stop est-il déclenché par une opération ou par le cours acheteur?
  words:
    en: trigger price | stop loss | elected | activated
    fr: cours déclencheur | déclenchement | prix stop | activé
- at: 2-c-ii
  asks:
    en: >-
      Which stop goes first when several have the same trigger? | Does a triggered stop keep its
      time priority?
    fr: >-
      Quel stop passe en premier à cours déclencheur égal? | Un stop déclenché garde-t-il sa
      priorité?
  words:
    en: stop priority | FIFO
    fr: priorité des stops | PEPS
- at: 2-c-iii
  asks:
    en: >-
      Can a stop order be good till cancelled? | Can I keep a stop overnight? | How long does a stop
      order last?
    fr: >-
      Un ordre stop peut-il être valable jusqu'à annulation? | Puis-je garder un stop jusqu'au
      lendemain? | Combien de temps dure un ordre stop?
  words:
    en: GTC stop | stop duration
    fr: stop GTC | durée d'un stop
- at: 2-d
  asks:
    en: What is an on-open or on-close order?
    fr: Qu'est-ce qu'un ordre au cours d'ouverture ou de fermeture?
  words:
    en: market on open | market on close | MOO | MOC
    fr: marché à l'ouverture | marché à la fermeture | MOO | MOC
- at: 2-d-i
  asks:
    en: >-
      How do I trade at the opening or closing price? | When can I enter an on-open or on-close
      order?
    fr: >-
      Comment négocier au cours d'ouverture ou de clôture? | Quand saisir un ordre à l'ouverture ou
      à la fermeture?
  words:
    en: market on open | market on close | MOO | MOC | pre-closing
    fr: ordre à la clôture | MOO | MOC | préfermeture
- at: 2-d-ii
  asks:
    en: What happens to an on-open order that is not filled?
    fr: Que devient un ordre au cours d'ouverture non exécuté?
  words:
    en: unfilled market on open
    fr: solde d'un ordre à l'ouverture
- at: 2-e
  asks:
    en: >-
      How do I hide the size of my order? | Can I show only part of my order? | Does an iceberg lose
      its priority when it refreshes?
    fr: >-
      Comment cacher la taille de mon ordre? | Puis-je n'afficher qu'une partie de mon ordre? | Un
      iceberg perd-il sa priorité quand il se renouvelle?
  words:
    en: iceberg | hidden order | reserve order | disclosed quantity | display size | refill
    fr: iceberg | ordre caché | quantité dévoilée | quantité affichée | volume caché
- at: 2-f
  asks:
    en: What is a committed order? | Can anyone else trade with a committed order?
    fr: Qu'est-ce qu'un ordre ferme? | Un tiers peut-il s'apparier à un ordre ferme?
  words:
    en: committed | firm order | directed order
    fr: ordre engagé | ordre dirigé
- at: 2-f-i
  asks:
    en: Must the first committed order name the counterparty?
    fr: Le premier ordre ferme doit-il nommer la contrepartie?
  words:
    en: counterparty code | broker ID
    fr: code de la contrepartie
- at: 2-f-ii
  asks:
    en: Must the second committed order name the first participant?
    fr: Le second ordre ferme doit-il nommer le premier participant?
  words:
    en: counterparty code | broker ID
    fr: code de la contrepartie
- at: 2-f-iii
  asks:
    en: >-
      At what price can committed orders match? | Why did my committed orders not match? | Can a
      committed order trade at the bid or the ask?
    fr: >-
      À quel prix des ordres fermes s'apparient-ils? | Pourquoi mes ordres fermes ne se sont-ils pas
      appariés? | Un ordre ferme peut-il s'exécuter au cours acheteur ou vendeur?
  words:
    en: inside the spread | same price and quantity
    fr: à l'intérieur de l'écart | même prix et même quantité
- at: 2-f-iv
  asks:
    en: >-
      What if the other side of a committed order never arrives? | When does a committed order
      expire?
    fr: Et si l'ordre ferme opposé n'arrive jamais? | Quand un ordre ferme expire-t-il?
  words:
    en: unmatched committed order
    fr: ordre ferme non apparié
- at: 2-g
  asks:
    en: >-
      What is an implied order? | How do spreads create prices in their legs? | Where does an order
      that nobody entered come from?
    fr: >-
      Qu'est-ce qu'un ordre implicite? | Comment les stratégies créent-elles des prix dans leurs
      pattes? | D'où vient un ordre que personne n'a saisi?
  words:
    en: implied pricing | implied in | implied out | synthetic order
    fr: prix implicites | ordre synthétique
- at: 3
  asks:
    en: How long does an order stay in the book? | What is the default duration of an order?
    fr: >-
      Combien de temps un ordre reste-t-il au registre? | Quelle est la durée par défaut d'un ordre?
  words:
    en: time in force | TIF | validity | order duration
    fr: durée de validité | durée des ordres
- at: 3-a
  asks:
    en: What is a day order? | Why did my order expire at the end of the day?
    fr: Qu'est-ce qu'un ordre d'un jour? | Pourquoi mon ordre a-t-il expiré en fin de journée?
  words:
    en: day order | good for day | gone overnight
    fr: ordre jour | ordre du jour
- at: 3-b
  asks:
    en: Can I keep an order until a given date?
    fr: Puis-je garder un ordre jusqu'à une date précise?
  words:
    en: GTD | good till date | good til date
    fr: GTD | ordre daté | date d'expiration
- at: 3-c
  asks:
    en: >-
      How long does a good-till-cancelled order last? | Can I leave an order in overnight? | Does a
      GTC order ever expire?
    fr: >-
      Combien de temps dure un ordre valable jusqu'à annulation? | Puis-je laisser un ordre jusqu'au
      lendemain? | Un ordre GTC expire-t-il?
  words:
    en: GTC | open order | good til cancel
    fr: GTC | ordre ouvert | ordre à révocation
- at: 3-d
  asks:
    en: What happens to my orders if I lose my connection? | Are orders cancelled when I disconnect?
    fr: >-
      Qu'arrive-t-il à mes ordres si je perds la connexion? | Les ordres sont-ils annulés quand je
      me déconnecte?
  words:
    en: cancel on disconnect | COD | while connected | internet drops | logout
    fr: annulation à la déconnexion | lorsque connecté | panne d'Internet | coupure
