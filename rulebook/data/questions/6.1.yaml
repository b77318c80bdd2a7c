- at: a
  asks:
    en: What are the Bourse's emergency powers? | What counts as an emergency?
    fr: Quels sont les pouvoirs d'urgence de la Bourse? | Qu'est-ce qu'une situation d'urgence?
  words:
    en: crisis | force majeure | emergency authority
    fr: crise | force majeure
- at: a-i
  asks:
    en: Can the Bourse act against manipulation, a corner or a squeeze?
    fr: La Bourse peut-elle agir contre une manipulation ou un accaparement?
  words:
    en: cornering | short squeeze
    fr: corner | squeeze
- at: a-ii
  asks:
    en: Is a concentration of positions an emergency?
    fr: Une concentration de positions est-elle une urgence?
  words:
    en: default | failure to deliver
    fr: défaut de livraison
- at: a-iii
  asks:
    en: Can a government's action be an emergency?
    fr: Le geste d'un gouvernement peut-il être une urgence?
  words:
    en: sanctions | government intervention
    fr: sanctions | intervention de l'État
- at: a-iv
  asks:
    en: Is an unforeseen event an emergency?
    fr: Un événement imprévu est-il une urgence?
  words:
    en: disaster | pandemic | outage
    fr: catastrophe | pandémie | panne
- at: b
  asks:
    en: What can the Bourse do in an emergency?
    fr: Que peut faire la Bourse en cas d'urgence?
  words:
    en: emergency measures | emergency actions
    fr: mesures d'urgence
- at: b-i
  asks:
    en: Can the Bourse stop all trading in an emergency?
    fr: La Bourse peut-elle arrêter toute négociation en cas d'urgence?
  words:
    en: shut down the market | terminate trading
    fr: fermer le marché | mettre fin à la négociation
- at: b-ii
  asks:
    en: Why can I only close my position?
    fr: Pourquoi puis-je seulement fermer ma position?
  words:
    en: liquidation only | closing only | reduce only
    fr: liquidation seulement | réduire seulement
- at: b-iii
  asks:
    en: Can the Bourse liquidate a firm's accounts?
    fr: La Bourse peut-elle liquider les comptes d'une firme?
  words:
    en: forced liquidation
    fr: liquidation forcée
- at: b-iv
  asks:
    en: Can the Bourse force me to close a position that I cannot deliver?
    fr: La Bourse peut-elle me forcer à fermer une position que je ne peux livrer?
  words:
    en: forced close-out
    fr: dénouement forcé
- at: b-v
  asks:
    en: Can the Bourse confine trading to a price range in an emergency?
    fr: La Bourse peut-elle confiner la négociation à une plage de prix en cas d'urgence?
  words:
    en: confined range | emergency range
    fr: fourchette d'urgence
- at: b-vi
  asks:
    en: Can the Bourse change trading hours in an emergency?
    fr: La Bourse peut-elle changer les heures de négociation en cas d'urgence?
  words:
    en: early close
    fr: fermeture hâtive
- at: b-vii
  asks:
    en: Can the Bourse change delivery terms in an emergency?
    fr: La Bourse peut-elle changer les conditions de livraison en cas d'urgence?
  words:
    en: settlement terms
    fr: modalités de règlement
- at: b-viii
  asks:
    en: Can the Bourse fix the settlement price in an emergency?
    fr: La Bourse peut-elle imposer le prix de règlement en cas d'urgence?
  words:
    en: imposed settlement price
    fr: prix de règlement imposé
- at: b-ix
  asks:
    en: Can the Bourse demand extra margin?
    fr: La Bourse peut-elle exiger plus de marge?
  words:
    en: margin call | additional margin | collateral
    fr: appel de marge | marge supplémentaire | garantie
- at: c
  asks:
    en: How fast must the Bourse respond when the clearing house reports an emergency?
    fr: >-
      En combien de temps la Bourse doit-elle réagir à une urgence signalée par la chambre de
      compensation?
  words:
    en: CDCC | response time
    fr: CDCC | délai de réaction
  figures:
    en: 24 hours
    fr: 24 heures
- at: d
  asks:
    en: How long can an emergency measure last? | Who must be told of an emergency measure?
    fr: >-
      Combien de temps une mesure d'urgence peut-elle durer? | Qui doit être informé d'une mesure
      d'urgence?
  words:
    en: maximum duration of emergency powers | board
    fr: durée maximale des pouvoirs d'urgence | conseil
  figures:
    en: 90 days
    fr: 90 jours
