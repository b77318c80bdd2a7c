- at: 1-a
  kind: mistake
  text:
    en: >-
      Expecting the control price to follow the market. It stays put all day unless a supervisor
      moves it under 6.102B(3).
    fr: >-
      Croire que le cours de contrôle suit le marché. Il ne bouge pas de la journée, à moins qu'un
      superviseur le change selon 6.102B(3).
- at: 1-a
  kind: slip
  text:
    en: >-
      The analysis in 163-17 speaks of the previous close, and the article of the settlement price.
      We follow the article, with S.10.
    fr: >-
      L'analyse de 163-17 parle de la fermeture de la veille, et l'article, du prix de règlement.
      Nous suivons l'article, avec S.10.
- at: 1-d
  kind: slip
  text:
    en: >-
      163-17 calls its widths of 0.90 and 0.60 percentages, yet adds and subtracts them as points of
      price: 98.285 ± 0.90 gives 97.385 to 99.185. A scenario can state a width either way.
    fr: >-
      163-17 appelle pourcentages ses largeurs de 0,90 et 0,60, mais les additionne et les soustrait
      comme des points de prix : 98,285 ± 0,90 donne de 97,385 à 99,185. Un scénario peut exprimer
      une largeur des deux façons.
- at: 1-d
  kind: reading
  text:
    en: >-
      Each end is rounded toward the control price until it is a valid price, and an order exactly
      on it passes. All widths in the simulator are illustrative.
    fr: >-
      Chaque borne est arrondie vers le cours de contrôle jusqu'à un cours valide, et l'ordre placé
      exactement sur elle passe. Toutes les largeurs du simulateur sont données à titre d'exemple.
- at: 1-e
  kind: reading
  text:
    en: Y always fits within X. If a supervisor narrows X below Y, Y is cut to X.
    fr: Y tient toujours dans X. Si un superviseur resserre X en deçà de Y, Y est ramenée à X.
- at: 2
  kind: slip
  text:
    en: >-
      In the clean English text of 097-19, this lead-in names only X and Y. The French text and the
      marked-up English name all three limits, and so do we.
    fr: >-
      Dans le texte anglais définitif de 097-19, cette phrase ne nomme que X et Y. Le texte français
      et la version anglaise annotée nomment les trois fourchettes, comme nous.
- at: 2
  kind: reading
  text:
    en: >-
      An order meets X first, then the top-of-the-book price limits, then Y, and the refusal cites
      the first test that it fails. Outside continuous trading, only X is tested on entry: see S.3.
    fr: >-
      Un ordre est soumis d'abord à X, puis à la fourchette limite en tête de registre, puis à Y, et
      le refus cite le premier contrôle auquel il échoue. Hors de la négociation continue, seule X
      est contrôlée à la saisie : voir S.3.
- at: 2-a
  kind: why
  text:
    en: >-
      X catches typing errors. It is meant to be wide enough that no reasonable order runs into it.
    fr: >-
      X arrête les fautes de frappe. Elle se veut assez large pour qu'aucun ordre raisonnable ne s'y
      heurte.
- at: 2-a
  kind: mistake
  text:
    en: >-
      Sending a very aggressive price to be sure of a fill. X looks at the price on the order, so
      the order is rejected whole even if it could have traded inside the band.
    fr: >-
      Saisir un cours très agressif pour être sûr d'être servi. X regarde le cours inscrit sur
      l'ordre : celui-ci est donc rejeté en entier, même s'il aurait pu s'exécuter dans la
      fourchette.
- at: 2-b-i
  kind: why
  text:
    en: >-
      One bad order in the pre-opening could set the day's first price. The pause gives its owner
      time to correct it.
    fr: >-
      Un seul mauvais ordre en préouverture pourrait fixer le premier cours du jour. La pause laisse
      à son auteur le temps de le corriger.
- at: 2-b-ii
  kind: mistake
  text:
    en: >-
      Waiting it out. If no order changes and the limits stay where they are, the next auction finds
      the same price and fails again.
    fr: >-
      Attendre que cela passe. Si aucun ordre ne change et que les fourchettes restent en place,
      l'enchère suivante trouve le même cours et échoue de nouveau.
- at: 2-b-iii
  kind: reading
  text:
    en: >-
      The circulars give neither the method nor the interval. The simulator uses the auction of S.6,
      every 30 seconds unless the scenario says otherwise.
    fr: >-
      Les circulaires ne donnent ni la méthode ni l'intervalle. Le simulateur tient l'enchère de
      S.6, toutes les 30 secondes à moins que le scénario en décide autrement.
- at: 2-b-v
  kind: why
  text:
    en: >-
      Y restrains where trades happen, not where orders rest. It caps the day's move without
      thinning the book.
    fr: >-
      Y restreint les cours où l'on négocie, et non ceux où l'on attend. Elle plafonne la variation
      du jour sans dégarnir le registre.
- at: 2-b-v
  kind: reading
  text:
    en: >-
      Only the first trade decides. If it would be out of range, the incoming order goes whole, even
      when the stray price is that of the resting order.
    fr: >-
      Seule la première opération décide. Si elle devait sortir de la fourchette, l'ordre entrant
      disparaît en entier, même quand le cours fautif est celui de l'ordre en attente.
- at: 2-b-v
  kind: slip
  text:
    en: >-
      The English text of 097-19 says that the order is "eliminated", and the French that it is
      "rejeté". We say eliminated in both languages, in line with 6.102B(1)(e).
    fr: >-
      Le texte anglais de 097-19 dit l'ordre « eliminated », et le français, « rejeté ». Nous le
      disons supprimé dans les deux langues, en accord avec 6.102B(1)(e).
- at: 2-b-v
  kind: slip
  text:
    en: >-
      Example B on Y in 163-17 sells at 98.680 against a bid of 97.680. Such an order would simply
      rest. The outcome that the circular describes needs a sell at 97.680.
    fr: >-
      Dans la mise en situation B de 163-17 sur Y, on vend à 98,680 face à un cours acheteur de
      97,680. Un tel ordre resterait simplement en attente. Le résultat que décrit la circulaire
      suppose une vente à 97,680.
- at: 2-b-vi
  kind: mistake
  text:
    en: >-
      Assuming that the rest of the order is gone, or still at your price. It is working, at the
      edge of Y.
    fr: >-
      Croire que le solde a disparu, ou qu'il est resté à votre cours. Il est en attente, à la borne
      de Y.
- at: 2-b-vi
  kind: reading
  text:
    en: >-
      An order is repriced only if it has traded. One that meets nothing rests at the price that it
      came with.
    fr: >-
      Un ordre ne change de cours que s'il a été exécuté en partie. Celui qui ne rencontre rien
      attend au cours qu'il portait.
- at: 2-c
  kind: why
  text:
    en: >-
      X and Y are anchored to yesterday. In the early session, from 2:00 to 9:15 in the morning, the
      cash market is shut and the book is thin, so an order well inside them can still sweep it.
      This limit moves with the book.
    fr: >-
      X et Y sont ancrées au prix de la veille. Pendant la séance initiale, de 2 h à 9 h 15, le
      marché au comptant est fermé et le registre est peu liquide : un ordre bien à l'intérieur de ces
      fourchettes peut donc le balayer. La fourchette limite en tête de registre, elle, le suit.
- at: 2-c-i
  kind: reading
  text:
    en: >-
      The text bears two readings. By default the simulator holds a sell to the floor only and a buy
      to the ceiling only: 6.102B(2)(c)(iii) gives each side a single reference, 6.102B(1)(c) is
      about where an order could trade, and rejecting distant passive orders would drain the book.
      Yet this paragraph and the analysis in 097-19 reject any order outside, and a scenario can
      choose that literal reading. With the market at 807.10 to 807.50, the limits are 805.10 and
      809.50:
    fr: >-
      Le texte se prête à deux lectures. Par défaut, le simulateur n'oppose que le plancher à une
      vente et que le plafond à un achat : 6.102B(2)(c)(iii) donne une seule référence à chaque
      sens, 6.102B(1)(c) vise le prix auquel un ordre pourrait s'exécuter, et rejeter les ordres
      passifs éloignés viderait le registre. Pourtant, ce paragraphe et l'analyse de 097-19
      rejettent tout ordre hors fourchette, et un scénario peut retenir cette lecture littérale.
      Avec un marché de 807,10 à 807,50, les bornes sont 805,10 et 809,50 :
  grid:
    en: |
      Order | Default reading | Literal reading
      Sell at 804.20 | Rejected | Rejected
      Buy at 804.20 | Rests in the book | Rejected
      Buy at 810.00 | Rejected | Rejected
      Sell at 810.00 | Rests in the book | Rejected
    fr: |
      Ordre | Lecture par défaut | Lecture littérale
      Vente à 804,20 | Rejet | Rejet
      Achat à 804,20 | Reste au registre | Rejet
      Achat à 810,00 | Rejet | Rejet
      Vente à 810,00 | Reste au registre | Rejet
- at: 2-c-ii
  kind: mistake
  text:
    en: >-
      Expecting a partial fill, as with Y. Here nothing trades, even if the best bid or ask could
      have filled the whole order.
    fr: >-
      S'attendre à une exécution partielle, comme avec Y. Ici, rien ne s'exécute, même si le
      meilleur cours opposé aurait pu servir tout l'ordre.
- at: 2-c-ii
  kind: reading
  text:
    en: >-
      A refusal cites this paragraph when the order would have crossed the book, and 6.102B(2)(c)(i)
      otherwise.
    fr: >-
      Un refus cite ce paragraphe quand l'ordre aurait rencontré un ordre en attente, et
      6.102B(2)(c)(i) dans les autres cas.
- at: 2-c-iii
  kind: reading
  text:
    en: >-
      The width is counted in ticks. For a stop-limit order it is measured from the trigger, not
      from the book, as the analysis in 097-19 describes. Once triggered, the order is tested like
      any new one.
    fr: >-
      La largeur se compte en échelons de cotation. Pour un ordre stop avec limite, elle se mesure à
      partir du cours déclencheur, et non du registre, comme le décrit l'analyse de 097-19. Une fois
      déclenché, l'ordre est contrôlé comme tout nouvel ordre.
- at: 3
  kind: why
  text:
    en: >-
      After real news, yesterday's price is a poor anchor, and the limits would shut out honest
      orders.
    fr: >-
      Après une vraie nouvelle, le cours de la veille est un mauvais repère, et les fourchettes
      écarteraient des ordres légitimes.
- at: 3
  kind: reading
  text:
    en: >-
      X can be moved but not lifted. While Y is lifted, X bounds the trades, under S.12. Removing X
      is not among these powers: a scenario that does so is a what-if, under S.14.
    fr: >-
      X peut être déplacée, mais non levée. Tant que Y est levée, X borne les opérations, selon
      S.12. Retirer X n'est pas l'un de ces pouvoirs : le scénario qui le fait est une hypothèse,
      selon S.14.
- at: 4
  kind: slip
  text:
    en: >-
      Only the English text of 097-19 says that the parameters are integers. We keep the point in
      both languages, since the width is a count of ticks.
    fr: >-
      Seul le texte anglais de 097-19 précise que les paramètres sont des entiers. Nous gardons
      cette précision dans les deux langues, puisque la largeur est un nombre d'échelons.
- at: 5
  kind: mistake
  text:
    en: >-
      Looking for the top-of-the-book price limits on the feed. According to 097-19 they are not
      published, and their rejection message is the same as for X. The simulator draws them so that
      you can learn them.
    fr: >-
      Chercher la fourchette limite en tête de registre dans le flux. Selon 097-19, elle n'est pas
      diffusée, et son message de rejet est le même que pour X. Le simulateur la dessine pour que
      vous puissiez l'apprendre.
- at: 6
  kind: reading
  text:
    en: >-
      The exemption covers X alone. Each instrument's quote replaces the maker's previous one and is
      judged by itself. Its bid and ask are rejected together if either breaks the top-of-the-book
      price limits or would trade outside the trade range.
    fr: >-
      L'exemption ne vise que X. La cotation de chaque instrument remplace la précédente du
      mainteneur et se juge seule. Ses deux côtés sont rejetés ensemble si l'un d'eux enfreint la
      fourchette limite en tête de registre ou s'exécuterait hors de la fourchette d'exécution.
- at: 6
  kind: slip
  text:
    en: Only the English text of 097-19 says that the market maker must be duly appointed.
    fr: >-
      Seul le texte anglais de 097-19 précise que le mainteneur de marché doit être dûment désigné.
