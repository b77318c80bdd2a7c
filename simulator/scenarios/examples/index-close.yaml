# A block at the index close, already agreed and reported once. Then A files the second form.
scenario:
  date: $date
  time: "15:30"
  instruments: [{symbol: $symbol, product: $product, control: $control, underlying: IND, expiry: $expiry}]
  steps:
    - phase: continuous
    - underlying: {name: IND, price: $index}
    - {focus: true, block: {id: A1, buyer: A, seller: B, qty: $qty, basis: $basis}}
    - {if_accepted: true, underlying: {name: IND, price: $close}}
    - {when: $next_day, if_accepted: true, next_day: }
    - {if_accepted: true, wait: $wait}
    - {if_accepted: true, report: {id: D1, by: A}}
samples:
  SXF: {symbol: SXF, control: 893.00, index: 889.71, close: 888.56}
  SXM: {symbol: SXM, control: 893.00, index: 889.71, close: 888.56}
  sector_future: {symbol: F, control: 310.00, index: 309.42, close: 310.18}
  EMF: {symbol: EMF, control: 520.00, index: 518.64, close: 519.27}
  share_future: {symbol: ABC-F, control: 50.00, index: 49.90, close: 49.95}
values: {product: SXF, qty: 100, basis: 3.7, index: , close: , wait: 1800, next_day: no, date: 2019-07-08, expiry: 2019-09-19}
labels:
  wait: {en: "Second form after, in seconds", fr: "Délai du second formulaire, en secondes"}
ladder: no
examples:
  - cites: 6380d(2)
    inputs: product qty basis close date
    claim:
      en: A block of 100 SXF is agreed at the close plus 3.7. The index closes at 888.56, so the block’s price is 892.26.
      fr: Un bloc de 100 SXF est conclu à la clôture plus 3,7. L’indice clôture à 888,56; le prix du bloc est donc de 892,26.
    expect: [{event: trade, qty: 100}, {event: basis_priced, stage: final, price: 892.26}, {event: deal, status: completed}]
    variants:
      - name: {en: On the last trading day, fr: Le dernier jour de négociation}
        values: {date: 2019-09-19}
        expect: [{event: rejected, rule: 6380d(2), cause: last_trading_day}]
  - cites: 6380d(2)(i)
    values: {wait: 900}
    inputs: product qty wait next_day
    claim:
      en: A sends the second form before the time that the table sets, and it is refused.
      fr: A envoie le second formulaire avant l’heure que fixe le tableau, et il est refusé.
    expect: [{event: trade}, {event: rejected, rule: 6380d(2)(i), cause: second_report_too_soon}]
    variants:
      - name: {en: At the close, fr: À la clôture}
        values: {wait: 1800}
        expect: [{event: trade}, {event: deal, status: completed}]
      - name: {en: "FTSE Emerging Markets, the next day", fr: "FTSE Marchés émergents, le lendemain"}
        values: {product: EMF, next_day: yes, wait: 7200}
        expect: [{event: trade}, {event: deal, status: completed}]
      - name: {en: Under the minimum, fr: Sous le minimum}
        values: {qty: 99}
        expect: [{event: rejected, rule: 6380d(2)(i), minimum: 100}]
