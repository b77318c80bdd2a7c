- at: 1
  asks:
    en: >-
      What is the tick size? | Why is my price not on a valid tick? | Can a price be zero or
      negative? | How many decimals can a price have?
    fr: >-
      Quel est l'échelon de cotation? | Pourquoi mon prix n'est-il pas sur un échelon valide? | Un
      prix peut-il être nul ou négatif? | Combien de décimales un prix peut-il avoir?
  words:
    en: tick | minimum price increment | minimum fluctuation | off tick | invalid price | tick value
    fr: tick | pas de cotation | fluctuation minimale | variation minimale | prix invalide
- at: 2
  asks:
    en: >-
      What is the maximum order size? | Why is my order too large? | How many contracts can I put in
      one order?
    fr: >-
      Quelle est la taille maximale d'un ordre? | Pourquoi mon ordre est-il trop gros? | Combien de
      contrats puis-je mettre dans un ordre?
  words:
    en: max quantity | size limit | too big
    fr: quantité maximale | limite de taille
- at: 3
  asks:
    en: >-
      Why can't I cancel my order just before the open? | What can I do when the market is closed or
      halted? | What are the trading phases? | Can I enter orders in the pre-opening? | Can I cancel
      during a halt?
    fr: >-
      Pourquoi ne puis-je pas annuler mon ordre juste avant l'ouverture? | Que puis-je faire quand
      le marché est fermé ou arrêté? | Quelles sont les phases de négociation? | Puis-je saisir des
      ordres en préouverture? | Puis-je annuler pendant un arrêt?
  words:
    en: >-
      no-cancel | pre-open | market states | sessions | trading halt | market closed | trading hours
    fr: >-
      non-annulation | préouverture | phases du marché | séances | arrêt de négociation | marché
      fermé | heures de négociation
- at: 4
  asks:
    en: >-
      How do I cancel an order? | Why is my order ID a duplicate or unknown? | Can I cancel someone
      else's order, or one already filled? | What if I send the same order twice?
    fr: >-
      Comment annuler un ordre? | Pourquoi mon identifiant d'ordre est-il en double ou inconnu? |
      Puis-je annuler l'ordre d'un autre, ou un ordre déjà exécuté? | Et si j'envoie deux fois le
      même ordre?
  words:
    en: duplicate order | order ID | unknown order | too late to cancel
    fr: doublon | numéro d'ordre | ordre inconnu | trop tard pour annuler
- at: 5
  asks:
    en: >-
      Who gets filled first? | Do I lose my place in the queue if I modify my order? | How are
      orders matched? | Why did another order at the same price trade before mine? | Does reducing
      the quantity keep my priority?
    fr: >-
      Qui est servi en premier? | Est-ce que je perds ma place dans la file si je modifie mon ordre?
      | Comment les ordres sont-ils appariés? | Pourquoi un autre ordre au même prix est-il passé
      avant le mien? | Réduire la quantité garde-t-il ma priorité?
  words:
    en: price-time priority | FIFO | queue position | amend | cancel replace | matching algorithm
    fr: priorité prix-temps | PEPS | FIFO | rang | file d'attente | algorithme d'appariement
- at: 6
  asks:
    en: How is the opening price determined? | How does the opening or closing auction work?
    fr: >-
      Comment le cours d'ouverture est-il déterminé? | Comment fonctionne l'enchère d'ouverture ou
      de fermeture?
  words:
    en: opening auction | uncrossing | call auction | indicative price | equilibrium price
    fr: enchère d'ouverture | fixing | cours indicatif | prix d'équilibre | COT
- at: 6-a
  asks:
    en: Do icebergs and stops count in the auction?
    fr: Les icebergs et les stops comptent-ils dans l'enchère?
  words:
    en: auction volume
    fr: volume de l'enchère
- at: 6-b
  asks:
    en: How is a tie between auction prices broken? | How is the auction price calculated?
    fr: >-
      Comment départager deux cours d'enchère à égalité? | Comment calcule-t-on le cours de
      l'enchère?
  words:
    en: tie-break | imbalance | surplus
    fr: bris d'égalité | déséquilibre | excédent
- at: 6-c
  asks:
    en: What if no orders cross at the open?
    fr: Et si aucun ordre ne se croise à l'ouverture?
  words:
    en: no opening trade
    fr: ouverture sans opération
- at: 6-d
  asks:
    en: What if the auction price is out of range?
    fr: Et si le cours de l'enchère est hors fourchette?
  words:
    en: failed auction
    fr: enchère ratée
- at: 6-e
  asks:
    en: Can an order outside X block the auction?
    fr: Un ordre hors de X peut-il bloquer l'enchère?
  words:
    en: stranded order
    fr: ordre échoué
- at: 6-f
  asks:
    en: Who is filled first in the auction?
    fr: Qui est servi en premier à l'enchère?
  words:
    en: auction allocation
    fr: répartition de l'enchère
- at: 7
  asks:
    en: Can I trade with myself? | What happens if my buy matches my own sell?
    fr: Puis-je négocier avec moi-même? | Que se passe-t-il si mon achat rencontre ma propre vente?
  words:
    en: self-trade | wash trade | wash | self-match prevention | STP | SMP | own order
    fr: >-
      opération fictive | autonégociation | auto-appariement | wash | opération avec soi-même |
      propre ordre
- at: 8
  asks:
    en: How large a position can I hold? | Why was my order refused for the position limit?
    fr: >-
      Quelle position puis-je détenir au maximum? | Pourquoi mon ordre est-il refusé pour la limite
      de position?
  words:
    en: position cap | maximum position | exposure | too long | too short
    fr: plafond de position | position maximale | exposition
- at: 9
  asks:
    en: Why am I sending orders too fast? | How many orders can I send per second or have open?
    fr: >-
      Pourquoi mes ordres partent-ils trop vite? | Combien d'ordres puis-je envoyer par seconde ou
      avoir en attente?
  words:
    en: rate limit | throttle | too many orders | too many messages | spam
    fr: limite de débit | cadence | trop d'ordres | trop de messages
- at: 10
  asks:
    en: How is the daily settlement price set? | What is the settlement price if nothing traded?
    fr: >-
      Comment fixe-t-on le prix de règlement quotidien? | Quel est le prix de règlement sans
      opération?
  words:
    en: settle | mark to market | end-of-day price | closing price
    fr: cours de règlement | évaluation au marché | prix de fin de journée
- at: 11
  asks:
    en: Who can send bulk quotes? | Why was my quote refused?
    fr: Qui peut envoyer des cotations en bloc? | Pourquoi ma cotation a-t-elle été refusée?
  words:
    en: mass quote | two-sided quote
    fr: cotation en masse | cotation à deux côtés
- at: 12
  asks:
    en: >-
      Can a trade happen outside X when Y is lifted? | What happens to my resting order when the
      limits move past it?
    fr: >-
      Une opération peut-elle se faire hors de X quand Y est levée? | Que devient mon ordre en
      attente quand les limites se déplacent?
  words:
    en: stranded order | stale order
    fr: ordre échoué | ordre laissé hors fourchette
- at: 13
  asks:
    en: Can the instructor cancel my order? | Why is the room paused? | Why am I muted?
    fr: >-
      L'enseignant peut-il annuler mon ordre? | Pourquoi la salle est-elle en pause? | Pourquoi
      suis-je en sourdine?
  words:
    en: teacher | professor | mute | pause | frozen
    fr: professeur | prof | sourdine | pause | gelé
- at: 14
  asks:
    en: Can the X limits be turned off? | Can a scenario do what the real rules forbid?
    fr: >-
      Peut-on désactiver la fourchette X? | Un scénario peut-il faire ce que les vraies règles
      interdisent?
  words:
    en: what-if | hypothetical | no X limit
    fr: hypothèse | sans limite X
