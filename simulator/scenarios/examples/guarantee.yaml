# A buys a call spread from B. M is a market maker.
scenario:
  instruments:
    - {symbol: O1, product: $product, control: $first_leg}
    - {symbol: O2, product: $product, control: $second_leg}
    - {symbol: O1-O2, legs: {O1: 1, O2: -1}}
  participants: [{id: M, market_maker: $market_maker}]
  steps:
    - phase: continuous
    - {focus: true, guaranteed: {id: A1, by: A, with: B, side: buy, symbol: O1-O2, qty: $qty, price: $price}}
    - {if_accepted: true, confirm: {id: D1, by: B}}
    - {when: $makers_qty, if_accepted: true, participate: {id: D1, by: M, qty: $makers_qty}}
    - wait: 30
samples:
  equity_option: {first_leg: 3.25, second_leg: 0.50, price: 2.75}
  etf_option: {first_leg: 1.20, second_leg: 0.40, price: 0.80}
  SXO: {first_leg: 14.00, second_leg: 6.00, price: 8.00}
  USX: {first_leg: 1.50, second_leg: 0.60, price: 0.90}
  OBX: {first_leg: 0.150, second_leg: 0.050, price: 0.100}
values: {product: equity_option, qty: 100, price: , makers_qty: 30, market_maker: yes}
labels:
  price: {en: Spread’s price, fr: Prix de l’écart}
  makers_qty: {en: M asks for, fr: M demande}
  market_maker: {en: M is a market maker, fr: M est mainteneur de marché, terms: yes_or_no}
ladder: no
examples:
  - cites: 6380c(4) 6380c(4)(iii)
    inputs: product qty makers_qty
    claim:
      en: A and B agree on 100 spreads. The market maker takes 30, and B trades the other 70.
      fr: A et B s’entendent sur 100 écarts. Le mainteneur de marché en prend 30, et B exécute les 70 autres.
    expect: &shared
      - {event: trade, seller: M, qty: 30}
      - {event: trade, buyer: M, qty: 30}
      - {event: trade, seller: B, qty: 70}
      - {event: trade, buyer: B, qty: 70}
    variants:
      - name: {en: No market maker joins, fr: Aucun mainteneur ne participe}
        values: {makers_qty: }
        expect: [{event: trade, qty: 100}, {event: trade, qty: 100}]
      - name: {en: Options on futures, fr: Des options sur contrats à terme}
        values: {product: OBX}
        expect: [{event: rejected, rule: 6380c(4)}]
  - cites: 6380c(4)(i)
    values: {makers_qty: 51}
    inputs: qty makers_qty market_maker
    claim:
      en: The market maker asks for 51 of the 100, which is more than half, and is refused. B trades them all.
      fr: Le mainteneur de marché demande 51 des 100 écarts, soit plus de la moitié, et essuie un refus. B les exécute tous.
    expect: [{event: rejected, rule: 6380c(4)(i), maximum: 50}, {event: trade, qty: 100}, {event: trade, qty: 100}]
    variants:
      - name: {en: Exactly half, fr: Exactement la moitié}
        values: {makers_qty: 50}
        expect: [{event: trade, seller: M, qty: 50}, {event: trade}, {event: trade, seller: B, qty: 50}, {event: trade}]
  - cites: 6380c(4)(ii)
    inputs: qty price
    claim:
      en: A gives the strategy, the side, the quantity and the price, and names B. Only once B confirms is it offered to the market makers.
      fr: A indique la stratégie, le sens, la quantité et le prix, et nomme B. L’offre n’est faite aux mainteneurs de marché qu’une fois que B a confirmé.
    expect: *shared
    variants:
      - name: {en: With no price, fr: Sans prix}
        values: {price: }
        expect: [{event: rejected, cause: no_price}]
