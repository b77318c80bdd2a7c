# A block between A and B, after trades at the bid and at the ask have given the day a range.
scenario:
  instruments: [{symbol: $symbol, product: $product, rank: $rank, serial: $serial, control: $control}]
  participants: [{id: B, qualified: $qualified}]
  steps:
    - phase: continuous
    - order: {id: M1, by: M, side: buy, qty: 11, price: $bid}
    - order: {id: M2, by: M, side: sell, qty: 11, price: $ask}
    - order: {id: N1, by: N, side: buy, qty: 1, price: $ask}
    - order: {id: N2, by: N, side: sell, qty: 1, price: $bid}
    - {when: $trigger, order: {id: C1, by: C, side: buy, qty: 5, type: stop_limit, trigger: $trigger, price: $trigger}}
    - phase: $state
    - {focus: true, block: {id: A1, by: A, with: B, side: buy, qty: $qty, price: $price}}
    - {if_accepted: true, confirm: {id: D1, by: B}}
    - {when: $wait, if_accepted: true, report: {id: D1, by: A}}
    - {when: $wait, if_accepted: true, wait: $wait}
    - {when: $wait, if_accepted: true, report: {id: D1, by: B}}
    - {if_accepted: true, show: book}
values: {product: CGB, rank: 1, serial: no, qty: 1500, price: , bid: , ask: , qualified: yes, state: continuous, wait: , trigger: }
labels:
  bid: {en: Day’s low, fr: Plus bas du jour}
  ask: {en: Day’s high, fr: Plus haut du jour}
  wait: {en: "B reports after, in seconds", fr: "Délai de déclaration de B, en secondes"}
  trigger: {en: Trigger of C’s stop, fr: Déclencheur du stop de C}
ladder: no
examples:
  - cites: 6380d(1)
    values: {wait: 120}
    inputs: product qty price
    claim:
      en: A proposes 1,500 CGB at 142.50, B confirms, and each reports it. The volume grows, and the book is untouched.
      fr: A propose 1 500 CGB à 142,50, B confirme, et chacun déclare l’opération. Le volume augmente, et le registre reste intact.
    expect:
      - {event: trade, qty: 1500, price: 142.50, arranged: block}
      - {event: deal, status: reported, by: B}
      - {event: book, volume: 1502, bids: [[142.48, 10]], asks: [[142.52, 10]]}
  - cites: 6380d(1)(i)
    values: {state: closed}
    inputs: state
    claim:
      en: The market is closed, so the block is rejected.
      fr: Le marché est fermé; le bloc est donc rejeté.
    expect: [{event: rejected, rule: 6380d(1)(i)}]
  - cites: 6380d(1)(ii)
    values: {qty: 1499}
    inputs: product rank qty
    claim:
      en: A block of CGB needs 1,500 contracts. At 1,499 it is rejected.
      fr: Un bloc de CGB exige 1 500 contrats. À 1 499, il est rejeté.
    expect: [{event: rejected, rule: 6380d(1)(ii), minimum: 1500}]
    variants:
      - name: {en: Exactly the minimum, fr: Exactement le minimum}
        values: {qty: 1500}
        expect: [{event: trade, qty: 1500}]
      - name: {en: The nearest BAX month, fr: L’échéance la plus proche du BAX}
        values: {product: BAX}
        expect: [{event: rejected, cause: block_ineligible}]
      - name: {en: A distant BAX month, fr: Une échéance éloignée du BAX}
        values: {product: BAX, rank: 9, qty: 500}
        expect: [{event: trade, qty: 500}]
  - cites: 6380d(1)(v)
    values: {qualified: no}
    inputs: qualified
    claim:
      en: B is not a qualified counterparty, so the block is rejected.
      fr: B n’est pas une contrepartie qualifiée; le bloc est donc rejeté.
    expect: [{event: rejected, rule: 6380d(1)(v)}]
  - cites: 6380d(1)(vi)
    values: {price: 142.70}
    inputs: price bid ask
    claim:
      en: The day’s trades run from 142.48 to 142.52. A block at 142.70 goes through, and is flagged for both parties.
      fr: Les opérations du jour vont de 142,48 à 142,52. Un bloc à 142,70 est exécuté, et il est signalé pour les deux parties.
    expect: [{event: trade}, {event: flagged, by: A, rule: 6380d(1)(vi)}, {event: flagged, by: B, rule: 6380d(1)(vi)}]
  - cites: 6380d(1)(vii)
    values: {price: 142.52, trigger: 142.50}
    inputs: price trigger
    ladder: yes
    claim:
      en: The block trades at 142.52, through C’s trigger of 142.50. The stop does not move, and neither does the offer at that price.
      fr: Le bloc se fait à 142,52, au-delà du déclencheur de C, fixé à 142,50. L’ordre stop ne bouge pas, pas plus que la vente en attente à ce cours.
    expect: [{event: trade, arranged: block}, {event: book, bids: [[142.48, 10]], asks: [[142.52, 10]]}]
  - cites: 6380d(1)(ix)
    values: {wait: 901}
    inputs: wait
    claim:
      en: A reports at once. B reports a second after the 15 minutes, and is flagged. The trade stands.
      fr: A déclare aussitôt. B déclare une seconde après les 15 minutes, et son retard est signalé. L’opération est maintenue.
    expect: [{event: trade}, {event: flagged, by: B, rule: 6380d(1)(ix)}]
    variants:
      - name: {en: Just in time, fr: Juste à temps}
        values: {wait: 900}
        expect: [{event: trade}, {event: deal, status: reported, by: B}]
