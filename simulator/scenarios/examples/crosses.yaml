# A buy, a wait, then the sell that is meant for it, inside a market that M makes.
scenario:
  instruments: [{symbol: $symbol, product: $product, rank: $rank, serial: $serial, control: $control}]
  steps:
    - phase: continuous
    - {when: $bid, order: {id: M1, by: M, side: buy, qty: 10, price: $bid}}
    - {when: $ask, order: {id: M2, by: M, side: sell, qty: 10, price: $ask}}
    - focus: true
      order: {id: A1, by: A, side: buy, qty: $qty, price: $price, account: $account, display: $display, cross: $cross}
    - {when: $wait, wait: $wait}
    - checked: true
      order: {id: S1, by: $seller, side: sell, qty: $second_qty|qty, price: $second_price|price, account: $second_account, cross: $cross}
    - {when: $new_price, modify: {id: A1, by: A, price: $new_price}}
values: {
  product: CGB, rank: 1, serial: no, qty: 25, price: , wait: 3, bid: , ask: , second_qty: , display: ,
  account: firm, second_account: firm, seller: B, cross: 1, second_price: , new_price: }
labels:
  second_price: {en: Second order’s price, fr: Cours du second ordre, empty: {en: The same, fr: Le même}}
  new_price: {en: First order’s new price, fr: Nouveau cours du premier ordre}
  account: {en: First order’s account, fr: Compte du premier ordre, terms: accounts}
  second_account: {en: Second order’s account, fr: Compte du second ordre, terms: accounts}
  seller: {en: Second order’s sender, fr: Auteur du second ordre, choices: {A: {en: A, fr: A}, B: {en: B, fr: B}}}
  cross: {en: Prearranged, fr: Opération préarrangée, empty: {en: No, fr: Non}, choices: {1: {en: Yes, fr: Oui}}}
examples:
  - cites: 6380b
    values: {display: 5, wait: 5}
    inputs: display qty cross
    claim:
      en: A’s half of a prearranged trade shows only 5 of its 25, and is rejected.
      fr: L’ordre de A, qui fait partie d’une opération préarrangée, ne dévoile que 5 de ses 25 contrats; il est rejeté.
    expect: [{event: rejected, order: A1, rule: 6380b}]
    variants:
      - name: {en: Nothing hidden, fr: Rien de caché}
        values: {display: }
        expect: [{event: trade, qty: 25}]
  - cites: 6380c(1)(ii)
    inputs: product rank qty wait
    claim:
      en: The delay for CGB is 5 seconds. The second order comes after 3, and is rejected.
      fr: Le délai du CGB est de 5 secondes. Le second ordre arrive après 3 secondes, et il est rejeté.
    expect: [{event: rejected, rule: 6380c(1)(ii), seconds: 5, elapsed: 3}]
    variants:
      - name: {en: Exactly the delay, fr: Exactement le délai}
        values: {wait: 5}
        expect: [{event: trade, qty: 25}]
      - name: {en: A distant BAX month, fr: Une échéance éloignée du BAX}
        values: {product: BAX, rank: 5, wait: 5}
        expect: [{event: rejected, seconds: 15}]
      - name: {en: "100 SXF, at once", fr: "100 SXF, sans attendre"}
        values: {product: SXF, qty: 100, wait: }
        expect: [{event: trade, qty: 100}]
      - name: {en: Moved to meet the second, fr: Déplacé vers le second}
        values: {wait: 5, second_price: 142.51, new_price: 142.51}
        expect: [{event: rejected, order: A1, rule: 6380c(1)(ii)}]
  - cites: 6380c(1)(iii)
    values: {product: equity_option, wait: 5, seller: A, second_account: client}
    inputs: product account second_account
    claim:
      en: In an equity option, the firm’s order went in first. The client’s order may not come second, and is rejected.
      fr: Pour une option sur actions, l’ordre de la firme est entré le premier. Celui du client ne peut passer en second, et il est rejeté.
    expect: [{event: rejected, rule: 6380c(1)(iii)}]
    variants:
      - name: {en: The client first, fr: Le client d’abord}
        values: {account: client, second_account: firm}
        expect: [{event: trade, qty: 25}]
      - name: {en: In a future, fr: Sur un contrat à terme}
        values: {product: CGB}
        expect: [{event: trade, qty: 25}]
  - cites: 6380c(1)(iv)
    values: {price: 142.52, wait: 5}
    inputs: qty price ask
    claim:
      en: A’s buy of 25 first takes the 10 that M was offering at 142.52. Only 15 are left for B.
      fr: L’achat de A, de 25 contrats, prend d’abord les 10 que M offrait à 142,52. Il n’en reste que 15 pour B.
    expect: [{event: trade, seller: M, qty: 10}, {event: trade, seller: B, qty: 15}]
  - cites: 6380c(3)(ii)
    values: {product: SXF, qty: 100, price: 807.10, wait: }
    inputs: product qty price bid ask wait
    claim:
      en: For 100 SXF at the bid, 807.10, there is no wait. But M was bidding there first and gets 10, which leaves A with 90.
      fr: Pour 100 SXF au cours acheteur de 807,10, il n’y a pas d’attente. Mais M y était le premier et obtient 10 contrats, ce qui en laisse 90 à A.
    expect: [{event: trade, buyer: M, qty: 10}, {event: trade, buyer: A, qty: 90}]
    variants:
      - name: {en: Under the bid, fr: Sous le cours acheteur}
        values: {price: 807.00}
        expect: [{event: rejected, rule: 6380c(3)(ii)}]
      - name: {en: "Under the bid, after the delay", fr: "Sous le cours acheteur, après le délai"}
        values: {price: 807.00, wait: 5}
        expect: [{event: trade, buyer: M}, {event: trade, buyer: A, price: 807.00}]
  - cites: 6380f(a)
    values: {cross: , account: client, seller: A}
    inputs: wait account second_account
    claim:
      en: The firm sells to its own client after only 3 seconds. Nothing stops the trade, but it is flagged.
      fr: La firme vend à son propre client après seulement 3 secondes. Rien n’empêche l’opération, mais elle est signalée.
    expect: [{event: trade, qty: 25}, {event: flagged, rule: 6380f(a)}]
    variants:
      - name: {en: After 5 seconds, fr: Après 5 secondes}
        values: {wait: 5}
        expect: [{event: trade, qty: 25}]
  - cites: 6380f(b)
    values: {product: SXF, qty: 100, wait: , account: client, seller: A}
    inputs: cross product qty wait
    claim:
      en: A prearranged trade of 100 SXF has no delay. The firm sells to its client at once, and nothing is flagged.
      fr: Une opération préarrangée de 100 SXF n’a aucun délai. La firme vend aussitôt à son client, et rien n’est signalé.
    expect: [{event: trade, qty: 100}]
    variants:
      - name: {en: Not prearranged, fr: Sans préarrangement}
        values: {cross: }
        expect: [{event: trade, qty: 100}, {event: flagged, rule: 6380f(a)}]
