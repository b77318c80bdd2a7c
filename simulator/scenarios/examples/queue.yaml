# Two sellers at one price, and who a buyer meets first.
scenario:
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%}]
  steps:
    - phase: continuous
    - order: {id: A1, by: A, side: sell, qty: $ask_qty, price: 807.50, display: $display}
    - order: {id: B1, by: B, side: sell, qty: 5, price: 807.50}
    - {when: $new_qty, focus: true, modify: {id: A1, by: A, qty: $new_qty}}
    - {focus: true, order: {id: C1, by: C, side: buy, qty: $qty, price: 807.50}}
    - {when: $resent_qty, order: {id: C1, by: C, side: buy, qty: $resent_qty, price: 807.50}}
    - show: book
values: {ask_qty: 10, display: , new_qty: , qty: 4, resent_qty: }
examples:
  - cites: 6369(2)(e)
    values: {display: 3, qty: 9}
    inputs: ask_qty display qty
    claim:
      en: A shows 3 of its 10. Once those trade, its next slice goes behind B, so a buyer of 9 gets 3 from A, 5 from B, then 1 from A.
      fr: A dévoile 3 de ses 10 contrats. Ceux-ci exécutés, sa tranche suivante passe derrière B; un acheteur de 9 obtient donc 3 de A, 5 de B, puis 1 de A.
    expect: [{event: trade, sell: A1, qty: 3}, {event: trade, sell: B1, qty: 5}, {event: trade, sell: A1, qty: 1}]
  - cites: S.5
    values: {new_qty: 12}
    inputs: new_qty qty
    claim:
      en: A grows from 10 to 12 and loses its place, so the buyer meets B. Had it shrunk, it would still be first.
      fr: A passe de 10 à 12 et perd son rang; l’acheteur rencontre donc B. En réduisant, il serait resté premier.
    expect: [{event: trade, sell: B1}]
  - cites: S.4
    values: {resent_qty: 4}
    inputs: qty resent_qty
    claim:
      en: The same order, sent again, is answered as before and trades nothing more.
      fr: Le même ordre, renvoyé, reçoit la même réponse et n’exécute rien de plus.
    expect: [{event: trade, qty: 4}, {event: accepted, order: C1, repeat: true}]
    variants:
      - name: {en: Another quantity under that id, fr: Une autre quantité sous cet identifiant}
        values: {resent_qty: 5}
        expect: [{event: trade, qty: 4}, {event: rejected, rule: S.4}]
