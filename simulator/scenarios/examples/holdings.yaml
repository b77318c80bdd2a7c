# An order from someone who already has a position, and perhaps a working order on the same side.
scenario:
  position_limit: $position_limit
  instruments: [{symbol: F, tick: $tick, control: $price}]
  steps:
    - phase: continuous
    - {when: $long, order: {id: B1, by: B, side: sell, qty: $long, price: $price}}
    - {when: $long, order: {id: A1, by: A, side: buy, qty: $long, price: $price}}
    - {when: $short, order: {id: B2, by: B, side: buy, qty: $short, price: $price}}
    - {when: $short, order: {id: A2, by: A, side: sell, qty: $short, price: $price}}
    - {when: $working, order: {id: A3, by: A, side: $side, qty: $working, price: $price}}
    - {when: $liquidation_only, focus: true, emergency: {liquidation_only: $liquidation_only}}
    - {focus: true, checked: true, order: {id: A4, by: A, side: $side, qty: $qty, price: $price}}
values: {side: sell, qty: 7, long: 10, short: , working: 4, position_limit: , liquidation_only: no, price: 807.30, tick: 0.10}
labels:
  side: {en: Side, fr: Sens, terms: sides}
  long: {en: Already bought, fr: Déjà acheté}
  short: {en: Already sold, fr: Déjà vendu}
  working: {en: Working on that side, fr: En attente du même côté}
  position_limit: {en: Position limit, fr: Limite de position}
  liquidation_only: {en: Liquidation only, fr: Liquidation seulement, terms: yes_or_no}
ladder: no
examples:
  - cites: 6.1(b)(ii)
    values: {liquidation_only: yes}
    inputs: side qty long working
    claim:
      en: A holds 10 and is already offering 4. Selling 7 more could leave A short, so the order is rejected.
      fr: A détient 10 contrats et en offre déjà 4. En vendre 7 de plus pourrait lui donner une position vendeur; l’ordre est donc rejeté.
    expect: [{event: rejected, rule: 6.1(b)(ii), position: 10, working: 4}]
    variants:
      - name: {en: Just enough to close, fr: Juste assez pour liquider}
        values: {qty: 6}
        expect: [{event: accepted, order: A4}]
  - cites: S.8
    values: {side: buy, position_limit: 20}
    inputs: side qty long working position_limit
    claim:
      en: A holds 10 and is bidding for 4. Buying 7 more could take A past the limit of 20, so the order is rejected.
      fr: A détient 10 contrats et a un achat de 4 en attente. En acheter 7 de plus pourrait lui faire dépasser la limite de 20; l’ordre est donc rejeté.
    expect: [{event: rejected, rule: S.8, maximum: 20}]
    variants:
      - name: {en: Exactly to the limit, fr: Exactement à la limite}
        values: {qty: 6}
        expect: [{event: accepted, order: A4}]
