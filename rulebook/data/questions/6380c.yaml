- at: 1
  asks:
    en: >-
      How do I do a cross? | Can I talk to a counterparty before entering an order? | What counts as
      prearranging?
    fr: >-
      Comment faire une application? | Puis-je parler à une contrepartie avant de saisir un ordre? |
      Qu'est-ce qui compte comme préarrangement?
  words:
    en: cross | crossing | cross trade | pre-execution communication | pre-negotiation
    fr: application | opération croisée | cross | communications préalables | prénégociation
- at: 1-i
  asks:
    en: Do I need my client's consent to prearrange or cross?
    fr: Faut-il le consentement du client pour préarranger une application?
  words:
    en: client consent | permission | authorization
    fr: consentement | permission | autorisation du client
- at: 1-ii
  asks:
    en: >-
      How long must I wait between the two sides of a cross? | What is the delay before the second
      order? | How many seconds must a cross be exposed? | From what size is there no delay? | Why
      was my cross rejected as too early?
    fr: >-
      Combien de temps attendre entre les deux côtés d'une application? | Quel est le délai avant le
      second ordre? | Combien de secondes une application doit-elle être exposée? | À partir de quel
      volume n'y a-t-il aucun délai? | Pourquoi mon application est-elle refusée comme trop tôt?
  words:
    en: >-
      cross delay | exposure time | waiting time | prescribed time delay | zero-second cross | cross
      threshold
    fr: >-
      délai d'application | délai prescrit | délai d'exposition | temps d'attente | zéro seconde |
      seuil de volume
- at: 1-iii
  asks:
    en: >-
      Which side of a cross goes first? | Who enters the first order? | Must the client's order be
      entered first in an options cross?
    fr: >-
      Quel côté d'une application passe en premier? | Qui saisit le premier ordre? | L'ordre du
      client doit-il être saisi d'abord sur options?
  words:
    en: initiator | order of entry
    fr: initiateur | ordre de saisie
- at: 1-iv
  asks:
    en: >-
      Can someone else take my cross? | Do resting orders trade before a cross? | What if another
      trader hits the first side during the delay?
    fr: >-
      Un tiers peut-il prendre mon application? | Les ordres en attente passent-ils avant une
      application? | Et si un autre négociateur frappe le premier ordre pendant le délai?
  words:
    en: interference | broken cross | cross broken up
    fr: interférence | application brisée
- at: 1-v
  asks:
    en: Can I combine orders to reach the minimum volume of a cross?
    fr: Puis-je regrouper des ordres pour atteindre le volume minimal d'une application?
  words:
    en: aggregation | bunching
    fr: cumul | regroupement
- at: 1-vi
  asks:
    en: >-
      Can I tell others about a cross being negotiated? | Can I trade on what I learned in the
      talks?
    fr: >-
      Puis-je parler à d'autres d'une application en négociation? | Puis-je profiter de ce que j'ai
      appris dans les discussions?
  words:
    en: front running | confidentiality | disclosure | leak | tipping
    fr: opérations en avance | confidentialité | divulgation | fuite
- at: 2
  asks:
    en: >-
      What is the minimum size of a committed order? | Which products allow committed orders? | Can
      I use a committed order for a spread?
    fr: >-
      Quelle est la quantité minimale d'un ordre ferme? | Quels produits admettent les ordres
      fermes? | Puis-je utiliser un ordre ferme pour une stratégie?
  words:
    en: committed order minimum | committed order threshold
    fr: minimum d'un ordre ferme | seuil des ordres fermes
- at: 3
  asks:
    en: What are the ways to execute a large cross?
    fr: Quelles sont les façons d'exécuter une grosse application?
  words:
    en: user-defined strategy | UDS
    fr: stratégie définie par l'utilisateur | SDU
- at: 3-i
  asks:
    en: How do I cross inside the spread with no delay?
    fr: Comment faire une application sans délai à l'intérieur de l'écart?
  words:
    en: instant cross | committed cross
    fr: application immédiate
- at: 3-ii
  asks:
    en: Can I cross at the bid or the ask without waiting? | What is the execution risk of a cross?
    fr: >-
      Puis-je faire une application au cours acheteur ou vendeur sans attendre? | Quel est le risque
      d'exécution d'une application?
  words:
    en: zero delay | execution risk
    fr: sans délai | risque d'exécution
- at: 4
  asks:
    en: What is a 50% guaranteed cross? | How do I cross an option strategy?
    fr: >-
      Qu'est-ce qu'une application garantie à 50 %? | Comment faire une application sur une
      stratégie d'options?
  words:
    en: guaranteed cross | facilitation | option spread cross
    fr: opération garantie | garantie minimale
- at: 4-i
  asks:
    en: How much of a guaranteed cross can market makers take?
    fr: Quelle part d'une application garantie les mainteneurs de marché peuvent-ils prendre?
  words:
    en: market maker participation | share | percentage
    fr: participation des mainteneurs | pourcentage
  figures:
    en: up to 50%
    fr: 50 % du volume au plus
- at: 4-ii
  asks:
    en: What must I tell the supervisor before a guaranteed cross?
    fr: Que dois-je dire au superviseur avant une application garantie?
  words:
    en: guaranteed cross details
    fr: détails de l'opération garantie
- at: 4-iii
  asks:
    en: How much of a guaranteed cross am I sure to get?
    fr: Quelle part d'une application garantie suis-je sûr d'obtenir?
  words:
    en: guaranteed share | residual
    fr: part garantie | quantité résiduelle
  figures:
    en: at least 50%
    fr: au moins 50 %
