# Firm A sells futures to its client B, after two trades have given the day a range.
scenario:
  instruments: [{symbol: $symbol, product: $product, control: $control}]
  participants: [{id: B, qualified: $qualified}]
  steps:
    - phase: continuous
    - order: {id: M1, by: M, side: buy, qty: 1, price: $bid}
    - order: {id: M2, by: M, side: sell, qty: 1, price: $ask}
    - order: {id: N1, by: N, side: buy, qty: 1, price: $ask}
    - order: {id: N2, by: N, side: sell, qty: 1, price: $bid}
    - phase: $state
    - focus: true
      basis_cross: {id: A1, by: A, with: B, side: sell, qty: $qty, cash_price: $cash_price, basis: $basis,
                    coverage: $coverage, correlation: $correlation}
    - {if_accepted: true, confirm: {id: D1, by: B}}
    - {when: $next_day, show: book}
    - {when: $next_day, next_day: }
samples:
  SXF: &sixty {symbol: F, control: 807.30, bid: 806.00, ask: 809.00, cash_price: 805.12, basis: 2.25}
  SXM: *sixty
  sector_future: {symbol: F, control: 310.00, bid: 309.00, ask: 311.00, cash_price: 309.42, basis: 0.80}
  EMF: {symbol: F, control: 520.00, bid: 519.00, ask: 521.00, cash_price: 518.64, basis: 1.50}
  share_future: {symbol: F, control: 50.00, bid: 49.80, ask: 50.20, cash_price: 49.90, basis: 0.12}
  CGB: {symbol: F, control: 142.50, bid: 142.30, ask: 142.70, cash_price: 142.10, basis: 0.40}
values: {
  product: SXF, qty: 50, cash_price: , basis: , coverage: 95%, correlation: 98%, qualified: yes,
  state: continuous, bid: , ask: , next_day: no}
labels:
  cash_price: {en: Average cash price, fr: Prix moyen au comptant}
  coverage: {en: Share of the components, fr: Part des composantes}
  correlation: {en: Correlation, fr: Corrélation}
  bid: {en: Day’s low, fr: Plus bas du jour}
  ask: {en: Day’s high, fr: Plus haut du jour}
ladder: no
examples:
  - cites: 6380e(1)
    inputs: product qty cash_price basis
    claim:
      en: Firm A bought the basket at an average of 805.12. With the agreed basis of 2.25, its client B gets the futures at 807.37, which need not be on tick.
      fr: La firme A a acheté le panier au prix moyen de 805,12. Avec la base convenue de 2,25, son client B obtient les contrats à 807,37, sans égard à l’échelon de cotation.
    expect: [{event: trade, price: 807.37, buyer: B, arranged: basis_cross}]
    variants:
      - name: {en: A bond future, fr: Un contrat sur obligations}
        values: {product: CGB}
        expect: [{event: rejected, rule: 6380e(1)}]
  - cites: 6380e(1)(a)
    values: {qualified: no}
    inputs: qualified
    claim:
      en: The client is not a qualified counterparty, so the trade is rejected.
      fr: Le client n’est pas une contrepartie qualifiée; l’opération est donc rejetée.
    expect: [{event: rejected, rule: 6380e(1)(a)}]
  - cites: 6380e(1)(c)
    values: {coverage: 79%}
    inputs: product coverage correlation
    claim:
      en: The basket holds 79% of the index’s components, short of 80%, so the trade is rejected.
      fr: Le panier couvre 79 % des composantes de l’indice, moins que les 80 % exigés; l’opération est donc rejetée.
    expect: [{event: rejected, rule: 6380e(1)(c), cause: basket_too_narrow}]
    variants:
      - name: {en: Exactly at both thresholds, fr: Exactement aux deux seuils}
        values: {coverage: 80%, correlation: 90%}
        expect: [{event: trade}]
      - name: {en: Too weak a correlation, fr: Une corrélation trop faible}
        values: {coverage: 95%, correlation: 89%}
        expect: [{event: rejected, cause: basket_uncorrelated}]
  - cites: 6380e(1)(d)
    values: {state: closed}
    inputs: state
    claim:
      en: The market is closed, so the trade is rejected.
      fr: Le marché est fermé; l’opération est donc rejetée.
    expect: [{event: rejected, rule: 6380e(1)(d)}]
  - cites: 6380e(1)(f)
    values: {qty: 1}
    inputs: qty product
    claim:
      en: A single contract is enough.
      fr: Un seul contrat suffit.
    expect: [{event: trade, qty: 1}]
  - cites: 6380e(1)(g)
    values: {basis: 5.00}
    inputs: cash_price basis bid ask
    claim:
      en: The day’s trades run from 806.00 to 809.00. A price of 810.12 goes through, and is flagged for both parties.
      fr: Les opérations du jour vont de 806,00 à 809,00. Un prix de 810,12 est accepté, et il est signalé pour les deux parties.
    expect: [{event: trade, price: 810.12}, {event: flagged, by: A, rule: 6380e(1)(g)}, {event: flagged, by: B}]
  - cites: 6380e(1)(i)
    values: {next_day: yes}
    inputs: qty cash_price basis
    claim:
      en: The 50 contracts bring the day’s volume to 52. The settlement price is still 806.00, that of the last trade in the book.
      fr: Les 50 contrats portent le volume du jour à 52. Le prix de règlement reste 806,00, celui de la dernière opération au registre.
    expect: [{event: trade}, {event: book, volume: 52}, {event: settled, price: 806.00}]
