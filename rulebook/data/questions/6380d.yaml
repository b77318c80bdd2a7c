- at: 1
  asks:
    en: >-
      What is a block trade? | How do I do a large trade away from the book? | What are the
      conditions for a block?
    fr: >-
      Qu'est-ce qu'une opération en bloc? | Comment faire une grosse opération hors du registre? |
      Quelles sont les conditions d'un bloc?
  words:
    en: block | upstairs trade | off-book | privately negotiated
    fr: bloc | transaction en bloc | hors carnet | négociée en privé
- at: 1-i
  asks:
    en: When can a block be traded? | Can I do a block after hours?
    fr: Quand peut-on négocier un bloc? | Puis-je faire un bloc en dehors des heures de négociation?
  words:
    en: block hours | after the close
    fr: heures des blocs | après la fermeture
- at: 1-ii
  asks:
    en: >-
      What is the minimum size of a block trade? | How many contracts make a block? | Which products
      are eligible for blocks? | Why is my block too small?
    fr: >-
      Quelle est la taille minimale d'une opération en bloc? | Combien de contrats faut-il pour un
      bloc? | Quels produits sont admissibles aux blocs? | Pourquoi mon bloc est-il trop petit?
  words:
    en: block minimum | block threshold | block size | reds | greens
    fr: minimum d'un bloc | seuil de volume minimal | taille d'un bloc
- at: 1-iii
  asks:
    en: What minimum applies to each leg of a block strategy? | Can a spread be traded as a block?
    fr: >-
      Quel minimum s'applique à chaque patte d'une stratégie en bloc? | Un écart peut-il se négocier
      en bloc?
  words:
    en: multi-leg block | spread block
    fr: bloc à plusieurs pattes
- at: 1-iv
  asks:
    en: Can I combine several clients' orders to make a block?
    fr: Puis-je regrouper les ordres de plusieurs clients pour former un bloc?
  words:
    en: aggregation | bunching
    fr: cumul | regroupement
- at: 1-v
  asks:
    en: Who is allowed to do a block trade? | Can a retail client trade a block?
    fr: Qui a le droit de faire une opération en bloc? | Un particulier peut-il négocier un bloc?
  words:
    en: accredited counterparty | eligible party | institutional
    fr: contrepartie qualifiée | client de détail | institutionnel
- at: 1-vi
  asks:
    en: >-
      At what price can a block be done? | Can a block be priced outside the day's high and low? |
      What is a fair and reasonable price?
    fr: >-
      À quel prix peut-on faire un bloc? | Un bloc peut-il sortir de la fourchette des cours du
      jour? | Qu'est-ce qu'un prix juste et raisonnable?
  words:
    en: block price | off-market price | daily range
    fr: prix d'un bloc | prix hors marché | haut et bas du jour
- at: 1-vii
  asks:
    en: Does a block trade trigger stop orders? | Does a block affect the orders in the book?
    fr: Un bloc déclenche-t-il les ordres stop? | Un bloc touche-t-il les ordres du registre?
  words:
    en: special terms orders
    fr: ordres à conditions spéciales
- at: 1-viii
  asks:
    en: Can I roll a position with a block? | Can a calendar spread be a block?
    fr: >-
      Puis-je faire une rotation du mois d'échéance par un bloc? | Un écart calendaire peut-il être
      un bloc?
  words:
    en: roll | rollover | calendar spread
    fr: rotation | roulement | rouler | report de position | écart calendaire
- at: 1-ix
  asks:
    en: >-
      How long do I have to report a block? | How is a block reported, and by whom? | What if a
      block is reported late?
    fr: >-
      Combien de temps ai-je pour déclarer un bloc? | Comment déclare-t-on un bloc, et qui le fait?
      | Et si un bloc est déclaré en retard?
  words:
    en: block reporting deadline | block trade reporting form
    fr: délai de déclaration d'un bloc | formulaire de rapport d'opération en bloc
  figures:
    en: 15 minutes
    fr: 15 minutes
- at: 1-x
  asks:
    en: Are block trades published to the market? | Does validation mean that my block complied?
    fr: >-
      Les blocs sont-ils publiés au marché? | La validation prouve-t-elle que mon bloc est conforme?
  words:
    en: block dissemination | transparency
    fr: diffusion des blocs | transparence
- at: 1-xi
  asks:
    en: Must I prove that a block followed the rules?
    fr: Dois-je prouver qu'un bloc respectait les règles?
  words:
    en: block records | evidence | audit
    fr: dossier d'un bloc | preuve | vérification
- at: 2
  asks:
    en: Can a block be priced at the index close? | Can I do a BIC on the last trading day?
    fr: >-
      Un bloc peut-il se faire à la clôture de l'indice? | Puis-je faire une opération BIC le
      dernier jour de négociation?
  words:
    en: BIC | block at index close
    fr: BIC | bloc à la clôture de l'indice
- at: 2-i
  asks:
    en: >-
      How is an index-close block reported? | What is the minimum size of a BIC? | When is the
      second form due?
    fr: >-
      Comment déclarer un bloc à la clôture de l'indice? | Quelle est la taille minimale d'une
      opération BIC? | Quand remettre le second formulaire?
  words:
    en: BIC form | BIC minimum | BIC deadline
    fr: formulaire BIC | minimum BIC | délai BIC
