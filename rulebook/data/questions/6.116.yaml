- at: a
  asks:
    en: >-
      Can a broker hold back a client's order? | May I delay or pull an order to benefit someone
      else?
    fr: >-
      Un courtier peut-il retenir l'ordre d'un client? | Puis-je retarder ou retirer un ordre pour
      avantager quelqu'un d'autre?
  words:
    en: withholding | sitting on an order | withdraw
    fr: rétention | retenir un ordre
- at: b
  asks:
    en: >-
      Do I have to mark an order as client, firm or professional? | Which account type do I choose?
      | How is an insider's order identified? | Do client orders have priority?
    fr: >-
      Dois-je marquer un ordre comme client, firme ou professionnel? | Quel type de compte choisir?
      | Comment identifier l'ordre d'un initié? | Les ordres des clients ont-ils priorité?
  words:
    en: >-
      order marker | account type | insider | significant shareholder | pro | house | client
      priority
    fr: >-
      marqueur d'ordre | type de compte | initié | actionnaire important | pro | priorité du client
- at: c
  asks:
    en: >-
      What is a basis trade on close? | How is the final price of a BTC calculated? | Can the basis
      be negative? | Can a BTC price be outside the price limits? | What if the closing price is
      corrected or missing? | What is the calculation time? | Is the BTC halted when the underlying
      is disrupted? | How do I trade futures at the index close?
    fr: >-
      Qu'est-ce qu'une opération sur la base du cours de clôture? | Comment calcule-t-on le prix
      définitif d'une BTC? | La base peut-elle être négative? | Le prix d'une BTC peut-il sortir des
      limites? | Et si le cours de clôture est corrigé ou absent? | Quelle est l'heure du calcul? |
      La BTC est-elle arrêtée si le sous-jacent est perturbé? | Comment négocier un contrat à terme
      à la clôture de l'indice?
  words:
    en: BTC | BTIC | basis | trade at close | TAS
    fr: BTC | base | écart de base | prix final
