- at: a
  asks:
    en: >-
      Can a trade be cancelled? | Can the Bourse bust my trade? | Can I appeal the Bourse's decision
      on a trade?
    fr: >-
      Une opération peut-elle être annulée? | La Bourse peut-elle casser ma transaction? | Puis-je
      contester en appel la décision de la Bourse?
  words:
    en: bust | break a trade | error trade | mistrade | undo | reverse | trade cancellation
    fr: annulation d'opération | opération erronée | transaction erronée | casser | défaire
- at: b
  asks:
    en: >-
      How long do I have to ask for a review of a trade? | I traded by mistake, what do I do? | Who
      do I call about an erroneous trade? | What is the deadline to request a bust?
    fr: >-
      Combien de temps ai-je pour demander la révision d'une opération? | J'ai négocié par erreur,
      que faire? | Qui appeler pour une opération erronée? | Quel est le délai pour demander
      l'annulation d'une transaction?
  words:
    en: trade error | dispute | report an error | review request | fat finger trade | wrong price
    fr: erreur de négociation | contester | signaler une erreur | demande de révision | mauvais prix
  figures:
    en: 15 minutes
    fr: 15 minutes
- at: c
  asks:
    en: Will I be told that my trade is under review?
    fr: Serai-je avisé que mon opération est en révision?
  words:
    en: review notice | counterparty notified
    fr: avis de révision | contrepartie avisée
- at: d
  asks:
    en: How does the Bourse review a trade? | Who sets the reference price?
    fr: Comment la Bourse révise-t-elle une opération? | Qui fixe le prix repère?
  words:
    en: review procedure | fair value
    fr: procédure de révision | prix de référence
- at: d-i
  asks:
    en: >-
      What happens to a trade inside the no-review range? | Can we cancel a trade if both sides
      agree?
    fr: >-
      Qu'arrive-t-il à une opération dans la fourchette de non-révision? | Peut-on annuler une
      opération si les deux parties sont d'accord?
  words:
    en: trade stands | mutual consent | mutual agreement
    fr: opération maintenue | consentement mutuel | commun accord
  figures:
    en: 15 minutes
    fr: 15 minutes
- at: d-ii
  asks:
    en: >-
      What happens to a trade outside the no-review range? | Will my trade be adjusted or cancelled?
      | To what price is an erroneous trade adjusted? | Why was the price of my trade changed
      afterwards?
    fr: >-
      Qu'arrive-t-il à une opération hors de la fourchette de non-révision? | Mon opération
      sera-t-elle ajustée ou annulée? | À quel prix ajuste-t-on une opération erronée? | Pourquoi le
      prix de ma transaction a-t-il changé après coup?
  words:
    en: price adjustment | adjust or bust
    fr: ajustement de prix | rajustement
- at: d-ii-A
  asks:
    en: Can a trade outside the range be cancelled by agreement?
    fr: Une opération hors fourchette peut-elle être annulée d'un commun accord?
  words:
    en: both parties agree
    fr: accord des deux parties
- at: d-ii-B
  asks:
    en: Is a trade cancelled when neither party is an approved participant?
    fr: Une opération est-elle annulée si aucune partie n'est participant agréé?
  words:
    en: SAM ID | non-member
    fr: numéro SAM | non-membre
- at: d-iii
  asks:
    en: How are errors in spreads and implied trades handled?
    fr: Comment traite-t-on les erreurs sur stratégies et ordres implicites?
  words:
    en: strategy error
    fr: erreur sur stratégie
- at: d-iii-A
  asks:
    en: Is an implied order treated as a regular one in a review?
    fr: Un ordre implicite est-il traité comme un ordre régulier dans une révision?
  words:
    en: implied trade review
    fr: révision d'une opération implicite
- at: d-iii-B
  asks:
    en: >-
      Who is responsible for an erroneous implied or spread trade? | Are the legs of a strategy
      reviewed separately?
    fr: >-
      Qui répond d'une opération erronée implicite ou sur stratégie? | Les pattes d'une stratégie
      sont-elles révisées séparément?
  words:
    en: linked implied orders | liability
    fr: ordres implicites liés | responsabilité
- at: d-iii-C
  asks:
    en: By how much is an erroneous strategy trade adjusted?
    fr: De combien ajuste-t-on une opération erronée sur stratégie?
  words:
    en: spread adjustment
    fr: ajustement d'un écart
- at: d-iv
  asks:
    en: What if a bad trade triggered my stop? | Are stops set off by an error cancelled too?
    fr: >-
      Et si une opération erronée a déclenché mon stop? | Les stops déclenchés par une erreur
      sont-ils annulés aussi?
  words:
    en: stop cascade | stopped out
    fr: cascade de stops
- at: e
  asks:
    en: >-
      How long does the Bourse have to decide on a review? | When will I get the decision on a bust?
    fr: >-
      Combien de temps la Bourse a-t-elle pour rendre sa décision? | Quand aurai-je la décision sur
      une annulation?
  words:
    en: decision deadline | ruling
    fr: délai de décision | trancher
  figures:
    en: 30 minutes
    fr: 30 minutes
- at: e-i
  asks:
    en: Does a cancelled trade stay in the records?
    fr: Une opération annulée reste-t-elle dans les registres?
  words:
    en: busted trade | removed from the tape
    fr: opération rayée
- at: e-ii
  asks:
    en: Are my orders put back after a trade is cancelled?
    fr: Mes ordres sont-ils rétablis après l'annulation d'une opération?
  words:
    en: re-enter | reinstated
    fr: ressaisir | rétablir
- at: f
  asks:
    en: Can we reverse a trade through the clearing house if the Bourse refuses?
    fr: Peut-on défaire une opération par la chambre de compensation si la Bourse refuse?
  words:
    en: position transfer | CDCC
    fr: transfert de position | CDCC
- at: g
  asks:
    en: >-
      What is the no-review range? | How wide is the no-review range? | How far off must a price be
      for a trade to be busted or adjusted? | How is the reference price chosen?
    fr: >-
      Qu'est-ce que la fourchette de non-révision? | Quelle est la largeur de la fourchette de
      non-révision? | De combien un prix doit-il s'écarter pour qu'une opération soit annulée ou
      ajustée? | Comment choisit-on le prix repère?
  words:
    en: no-bust range | no-cancel range | NRR | non-reviewable range | increment | bust range
    fr: fourchette de non-annulation | plage de non-révision | incrément
