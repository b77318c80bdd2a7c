# A has bought from B, and C is bidding, when the Bourse steps in.
scenario:
  instruments: [{symbol: SXF, product: SXF, control: 807.30, x: 5%, y: $y}]
  steps:
    - phase: continuous
    - order: {id: B1, by: B, side: sell, qty: $long, price: $last_trade}
    - order: {id: A1, by: A, side: buy, qty: $long, price: $last_trade}
    - order: {id: A2, by: A, side: sell, qty: 5, price: 812.00}
    - order: {id: C1, by: C, side: buy, qty: 6, price: $bid}
    - order: {id: C2, by: C, side: buy, qty: 10, price: $next_bid}
    - {when: $halt, focus: true, emergency: {halt: $halt}}
    - {when: $halt, order: {id: A3, by: A, side: sell, qty: 5, price: $bid}}
    - {when: $halt, cancel: {id: C1, by: C}}
    - {when: $resume, focus: true, emergency: {halt: no}}
    - {when: $resume, order: {id: A4, by: A, side: sell, qty: 5, price: $next_bid}}
    - {when: $liquidate, focus: true, liquidate: {by: A, qty: $qty}}
    - {when: $settlement, focus: true, emergency: {settlement: $settlement}}
    - {when: $settlement, next_day: }
    - {focus: true, show: positions}
values: {halt: no, resume: no, liquidate: no, qty: , settlement: , long: 10, last_trade: 807.30, bid: 807.10, next_bid: 806.90, y: 3%}
labels:
  halt: {en: Halt, fr: Arrêter, terms: yes_or_no}
  resume: {en: Then resume, fr: Reprendre ensuite, terms: yes_or_no}
  liquidate: {en: Liquidate A, fr: Liquider A, terms: yes_or_no}
  qty: {en: Quantity to liquidate, fr: Quantité à liquider, empty: {en: All of it, fr: La totalité}}
  long: {en: A’s position, fr: Position de A}
  next_bid: {en: Next bid, fr: Cours acheteur suivant}
examples:
  - cites: 6.1(b)(i)
    values: {halt: yes}
    inputs: halt resume
    claim:
      en: Once trading is halted, A can no longer sell. C can still cancel its bid.
      fr: Une fois la négociation arrêtée, A ne peut plus vendre. C peut encore annuler son achat.
    expect: [{event: state, state: halted, rule: 6.1(b)(i)}, {event: rejected, order: A3}, {event: cancelled, order: C1}]
    variants:
      - name: {en: Trading resumes, fr: La négociation reprend}
        values: {resume: yes}
        expect: [{event: rejected, order: A3}, {event: trade, sell: A4}]
  - cites: 6.1(b)(iii)
    values: {liquidate: yes}
    inputs: long qty bid next_bid
    claim:
      en: A’s working order is cancelled, and its 10 contracts are sold into the book, 6 at 807.10 and 4 at 806.90.
      fr: L’ordre en attente de A est annulé, et ses 10 contrats sont vendus au registre, soit 6 à 807,10 et 4 à 806,90.
    expect:
      - {event: cancelled, order: A2, rule: 6.1(b)(iii)}
      - {event: trade, qty: 6, price: 807.10}
      - {event: trade, qty: 4, price: 806.90}
    variants:
      - name: {en: The next bid is outside Y, fr: L’achat suivant est hors de Y}
        values: {next_bid: 780.00}
        expect: [{event: trade, qty: 6}, {event: position, by: A, qty: 4}]
  - cites: 6.1(b)(viii)
    values: {settlement: 800.00}
    inputs: settlement last_trade long
    ladder: no
    claim:
      en: The last trade was at 807.30, but the Bourse sets the settlement price at 800.00. Positions are valued at that price.
      fr: La dernière opération s’est faite à 807,30, mais la Bourse fixe le prix de règlement à 800,00. Les positions sont évaluées à ce prix.
    expect: [{event: settled, price: 800.00, rule: 6.1(b)(viii)}, {event: position, by: A, profit: -14600}]
