scenario:
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%, top_of_book: $top_of_book}]
  steps:
    - phase: continuous
    - order: {id: B1, by: B, side: sell, qty: 1, price: $ask}
    - order: {id: B2, by: B, side: sell, qty: 5, price: $next_ask}
    - {focus: true, order: {id: C1, by: C, side: buy, qty: 5, type: stop_limit, trigger: $trigger, price: $price}}
    - {when: $second_trigger, order: {id: D1, by: D, side: buy, qty: 5, type: stop_limit, trigger: $second_trigger, price: $price}}
    - order: {id: A1, by: A, side: buy, qty: 1, type: market}
values: {trigger: 807.50, second_trigger: , price: 807.80, ask: 807.50, next_ask: 807.70, top_of_book: 20}
examples:
  - cites: 6369(2)(c)(i)
    inputs: trigger price ask next_ask
    claim:
      en: The stop waits unseen. A trade at 807.50 reaches its trigger, and it then buys at 807.70.
      fr: L’ordre stop attend sans être vu. Une opération à 807,50 atteint son cours déclencheur, et il achète alors à 807,70.
    expect: [{event: trade, price: 807.50}, {event: triggered, order: C1}, {event: trade, buy: C1, price: 807.70}]
  - cites: 6369(2)(c)(ii)
    values: {second_trigger: 807.50}
    inputs: trigger second_trigger price
    claim:
      en: Two stops share the trigger 807.50. The first one entered takes all that is offered at 807.70.
      fr: Deux ordres stop partagent le cours déclencheur de 807,50. Le premier saisi prend tout ce qui est offert à 807,70.
    expect: [{event: trade}, {event: trade, buy: C1, price: 807.70}, {event: triggered, order: D1}]
