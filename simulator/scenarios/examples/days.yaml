# An order's life across a lost connection and the end of the day.
scenario:
  date: 2019-07-08
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%, expiry: $expiry}]
  steps:
    - phase: continuous
    - {when: $last_trade, order: {id: A1, by: A, side: sell, qty: 1, price: $last_trade}}
    - {when: $last_trade, order: {id: B1, by: B, side: buy, qty: 1, price: $last_trade}}
    - {focus: true, order: {id: C1, by: C, side: buy, qty: 5, price: 800.00, duration: $duration, until: $until}}
    - disconnect: C
    - next_day: {settlement: {F: $settlement}}
    - show: book
    - show: limits
values: {duration: day, until: , last_trade: , settlement: , expiry: 2019-09-19}
examples:
  - cites: 6369(3)(a)
    inputs: duration until
    claim:
      en: A day order outlives a lost connection, and is gone the next day.
      fr: Un ordre valable pour la journée survit à une déconnexion, mais n’est plus là le lendemain.
    expect: [{event: expired, order: C1, rule: 6369(3)(a)}]
  - cites: 6369(3)(b)
    values: {duration: gtd, until: 2019-07-09}
    inputs: until duration
    claim:
      en: The order runs until the next day, so it is still in the book then.
      fr: L’ordre court jusqu’au lendemain; il est donc encore au registre ce jour-là.
    expect: [{event: book, bids: [[800.00, 5]]}]
    variants:
      - name: {en: One day earlier, fr: Un jour plus tôt}
        values: {until: 2019-07-08}
        expect: [{event: expired, order: C1, rule: 6369(3)(b)}]
  - cites: 6369(3)(c)
    values: {duration: gtc}
    inputs: duration expiry settlement
    claim:
      en: A good-till-cancelled order is still in the book the next day. It ends only with its contract.
      fr: Un ordre valable jusqu’à annulation est encore au registre le lendemain. Il ne prend fin qu’avec son contrat.
    expect: [{event: book, bids: [[800.00, 5]]}]
    variants:
      - name: {en: On the contract’s last day, fr: Le dernier jour du contrat}
        values: {expiry: 2019-07-08}
        expect: [{event: expired, order: C1, rule: 6369(3)(c)}]
  - cites: 6369(3)(d)
    values: {duration: while_connected}
    inputs: duration
    claim:
      en: The order leaves the book as soon as its sender’s connection drops.
      fr: L’ordre quitte le registre dès que la connexion de son auteur est coupée.
    expect: [{event: expired, order: C1, rule: 6369(3)(d)}]
  - cites: S.10 6.102B(1)(a)
    values: {last_trade: 810.00}
    inputs: last_trade settlement
    claim:
      en: The supervisor gives no price, so the last trade, 810.00, is the settlement price and the next control price.
      fr: Le superviseur ne fixe aucun prix; la dernière opération, à 810,00, donne donc le prix de règlement et le prochain cours de contrôle.
    expect: [{event: settled, price: 810.00}, {event: limits, control: 810.00}]
