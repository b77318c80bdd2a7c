# Two committed orders, inside a market that M makes.
scenario:
  time: "09:00"
  instruments: [{symbol: $symbol, product: $product, control: $control}]
  steps:
    - phase: continuous
    - {when: $bid, order: {id: M1, by: M, side: buy, qty: 10, price: $bid}}
    - {when: $ask, order: {id: M2, by: M, side: sell, qty: 10, price: $ask}}
    - focus: true
      order: {id: A1, by: A, side: buy, type: committed, with: $first_names, qty: $qty, price: $price}
    - {when: $new_session, session: regular}
    - checked: true
      order: {id: B1, by: B, side: sell, type: committed, with: $second_names, qty: $second_qty|qty, price: $price}
    - show: book
values: {product: SXF, qty: 100, price: , bid: , ask: , second_qty: , first_names: B, second_names: A, new_session: no}
labels:
  first_names: {en: A’s order names, fr: L’ordre de A désigne, choices: {B: {en: B, fr: B}, C: &c {en: C, fr: C}}}
  second_names: {en: B’s order names, fr: L’ordre de B désigne, choices: {A: {en: A, fr: A}, C: *c}}
  new_session: {en: A new session in between, fr: Changement de séance entre les deux, terms: yes_or_no}
examples:
  - cites: 6369(2)(f) 6380c(3)(i)
    inputs: product qty price bid ask
    claim:
      en: A and B name each other, for 100 at 807.30. A’s order never shows in the book, and the two trade with no delay.
      fr: A et B se désignent l’un l’autre, pour 100 à 807,30. L’ordre de A ne paraît jamais au registre, et les deux s’apparient sans délai.
    expect: [{event: trade, qty: 100, price: 807.30, arranged: committed}]
  - cites: 6369(2)(f)(i)
    values: {first_names: C}
    inputs: first_names second_names
    claim:
      en: A’s order names C, so B’s cannot meet it. Both wait, unseen.
      fr: L’ordre de A désigne C; celui de B ne peut donc pas le rencontrer. Tous deux attendent sans être vus.
    expect: &unmatched [{event: accepted, order: A1}, {event: accepted, order: B1}, {event: book, bids: [[807.10, 10]], asks: [[807.50, 10]]}]
  - cites: 6369(2)(f)(ii)
    values: {second_names: C}
    inputs: first_names second_names
    claim:
      en: A names B, but B names C. Nothing trades.
      fr: A désigne B, mais B désigne C. Rien ne se négocie.
    expect: *unmatched
  - cites: 6369(2)(f)(iii)
    values: {price: 807.50}
    inputs: price bid ask qty second_qty
    claim:
      en: The price, 807.50, equals the best ask instead of lying under it, so the second order is rejected.
      fr: Le cours de 807,50 est égal au meilleur cours vendeur au lieu de lui être inférieur; le second ordre est donc rejeté.
    expect: [{event: rejected, order: B1, rule: 6369(2)(f)(iii)}]
    variants:
      - name: {en: One tick lower, fr: Un échelon plus bas}
        values: {price: 807.40}
        expect: [{event: trade, price: 807.40}]
      - name: {en: Unequal quantities, fr: Des quantités inégales}
        values: {price: 807.40, second_qty: 120}
        expect: *unmatched
  - cites: 6369(2)(f)(iv)
    values: {new_session: yes}
    inputs: new_session
    claim:
      en: A’s order is from the early session, and ends with it. B’s comes in the regular session, and finds nothing to meet.
      fr: L’ordre de A date de la séance initiale et prend fin avec elle. Celui de B arrive en séance régulière et ne rencontre rien.
    expect: [{event: expired, order: A1, rule: 6369(2)(f)(iv)}, {event: accepted, order: B1}]
  - cites: 6380c(2)
    values: {qty: 99}
    inputs: product qty
    ladder: no
    claim:
      en: A committed order in SXF needs 100 contracts. At 99, both are rejected.
      fr: Un ordre ferme sur le SXF exige 100 contrats. À 99, les deux sont rejetés.
    expect: [{event: rejected, rule: 6380c(2), minimum: 100}, {event: rejected, rule: 6380c(2)}]
    variants:
      - name: {en: Exactly the minimum, fr: Exactement le minimum}
        values: {qty: 100}
        expect: [{event: trade, qty: 100}]
      - name: {en: A product that is not in the table, fr: Un produit absent du tableau}
        values: {product: CGB, qty: 500}
        expect: [{event: rejected, cause: committed_ineligible}, {event: rejected}]
