# A block that buys one contract and sells another.
scenario:
  instruments:
    - {symbol: F1, product: $first, control: $first_leg}
    - {symbol: F2, product: $second, control: $second_leg}
    - {symbol: F1-F2, legs: {F1: 1, F2: -1}}
  steps:
    - phase: continuous
    - {focus: true, block: {id: A1, buyer: A, seller: B, symbol: F1-F2, qty: $qty, price: $price}}
samples:
  CGB-CGF: {first: CGB, second: CGF, first_leg: 142.50, second_leg: 122.50, price: 20.00}
  CGB-SXF: {first: CGB, second: SXF, first_leg: 142.50, second_leg: 807.30, price: -664.80}
  CGB-CGB: {first: CGB, second: CGB, first_leg: 142.50, second_leg: 142.10, price: 0.40}
  EMF-EMF: {first: EMF, second: EMF, first_leg: 520.00, second_leg: 521.00, price: -1.00}
values: {product: CGB-CGF, qty: 499, price: }
labels:
  price: {en: Spread’s price, fr: Prix de l’écart}
  product:
    en: Legs
    fr: Pattes
    choices:
      CGB-CGF: {en: CGB against CGF, fr: CGB contre CGF}
      CGB-SXF: {en: CGB against SXF, fr: CGB contre SXF}
      CGB-CGB: {en: Two months of CGB, fr: Deux échéances du CGB}
      EMF-EMF: &emerging {en: Two months of FTSE Emerging Markets, fr: Deux échéances du FTSE Marchés émergents}
ladder: no
examples:
  - cites: 6380d(1)(iii)
    inputs: product qty price
    claim:
      en: Against CGF, a CGB leg needs only the lower of the two minimums, 500. At 499 the block is rejected.
      fr: Contre le CGF, une patte de CGB n’a besoin que du plus bas des deux minimums, soit 500. À 499, le bloc est rejeté.
    expect: [{event: rejected, rule: 6380d(1)(iii), minimum: 500}]
    variants:
      - name: {en: Exactly the minimum, fr: Exactement le minimum}
        values: {qty: 500}
        expect: [{event: trade, symbol: F1, qty: 500}, {event: trade, symbol: F2, qty: 500}]
  - cites: 6380d(1)(viii)
    values: {product: CGB-CGB, qty: 1500}
    inputs: product qty price
    claim:
      en: This block is large enough, but it rolls CGB from one month to another, and is rejected. We read every block in a calendar spread as a roll.
      fr: Ce bloc est assez gros, mais c’est une rotation du mois d’échéance du CGB; il est rejeté. Nous tenons tout bloc sur un écart calendaire pour une rotation.
    expect: [{event: rejected, rule: 6380d(1)(viii)}]
    variants:
      - name: *emerging
        values: {product: EMF-EMF}
        expect: [{event: trade, symbol: F1}, {event: trade, symbol: F2}]
