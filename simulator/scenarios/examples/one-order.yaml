# One order, quote or opening against a small book. A refusal card fills in these same values.
scenario:
  instruments:
    - {symbol: F, tick: $tick, control: $previous_settlement|control, min_width: $min_width,
       max_qty: $max_qty, top_of_book_sides: $sides}
  participants: [{id: C, market_maker: $market_maker}]
  date: $date
  steps:
    # The book is built before the limits apply, as if an earlier control price had let it in.
    - phase: pre_open
    - {when: $bid, order: {id: A1, by: A, side: buy, qty: $bid_qty, price: $bid}}
    - {when: $ask, order: {id: B1, by: B, side: sell, qty: $ask_qty, price: $ask}}
    - {when: $next_ask, order: {id: B2, by: B, side: sell, qty: $ask_qty, price: $next_ask}}
    - control: {price: $control, x: $x, y: $y, top_of_book: $top_of_book}
    - {when: $max_variation, control: {max_variation: $max_variation}}
    - {when: [$low, $high], emergency: {range: [$low, $high]}}
    - phase: $state
    - {when: $new_control, control: {price: $new_control}}
    - {when: $lift, lift: {limit: $lift}}
    - when: $side
      focus: true
      order: {id: C1, by: C, side: $side, qty: $qty, price: $price, type: $type, trigger: $trigger,
              display: $display, duration: $duration, until: $until, account: $account}
    - when: [$quote_bid, $quote_ask]
      focus: true
      quotes:
        by: C
        entries: [{id: C2, bid: $quote_bid, bid_qty: $quote_bid_qty, ask: $quote_ask, ask_qty: $quote_ask_qty}]
    - {when: $new_qty, focus: true, modify: {id: A1, by: A, qty: $new_qty}}
    - {when: $then, focus: true, phase: $then}
    - {when: $wait, wait: $wait}

# The examples of circular 163-17.
values: {
  side: sell, qty: 10, price: 97.280, type: limit, trigger: , display: , duration: day, until: ,
  account: firm, bid: 98.280, bid_qty: 10, ask: 98.290, ask_qty: 10, next_ask: , tick: 0.005,
  control: 98.285, x: 0.90, y: 0.60, top_of_book: , sides: aggressive, max_qty: , state: continuous,
  new_control: , lift: , market_maker: no, quote_bid: , quote_ask: , quote_bid_qty: ,
  quote_ask_qty: , then: , wait: , date: 2019-07-08, min_width: , low: , high: ,
  max_variation: , previous_settlement: , new_qty: }

examples:
  - cites: 6.102B(2)(a)
    inputs: side price control x
    claim:
      en: The example of circular 163-17. A sell at 97.280 is under the X limit of 97.385, and is rejected though a buyer is waiting.
      fr: L’exemple de la circulaire 163-17. Une vente à 97,280 est sous la limite X de 97,385 et elle est rejetée, bien qu’un acheteur attende.
    expect: [{event: rejected, rule: 6.102B(2)(a), low: 97.385}]

  - cites: 6.102B(2)(b)(i)
    values: {state: pre_open, bid: 97.680, price: 97.680, then: continuous}
    inputs: price bid control y
    claim:
      en: Example A of circular 163-17. The auction would open at 97.680, under the Y limit of 97.685, so the instrument is reserved.
      fr: La mise en situation A de la circulaire 163-17. L’enchère ouvrirait à 97,680, sous la limite Y de 97,685; l’instrument passe donc à l’état réservé.
    expect: [{event: state, state: reserved, rule: 6.102B(2)(b)(i), execution: 97.680, low: 97.685}]

  - cites: 6.102B(2)(b)(ii)
    values: {bid: 97.680, ask: 97.680, side: buy, qty: 15, price: 97.700, wait: 30}
    inputs: side qty price wait
    claim:
      en: The opening at 97.680 was held. A new buy at 97.700 is accepted in the reserved state, and the next auction opens at that price.
      fr: L’ouverture à 97,680 a été retenue. Un nouvel achat à 97,700 est accepté à l’état réservé, et l’enchère suivante ouvre à ce cours.
    expect: [{event: accepted, order: C1}, {event: trade, price: 97.700}]

  - cites: 6.102B(2)(b)(iii)
    values: {state: pre_open, bid: 97.680, ask: 97.680, side: , then: continuous, wait: 60}
    inputs: bid ask y wait
    claim:
      en: No one moves from 97.680, so in 60 seconds two volatility auctions fail and the instrument stays reserved.
      fr: Les ordres restent à 97,680; en 60 secondes, deux enchères de contrôle de la volatilité échouent et l’instrument reste à l’état réservé.
    expect:
      - {event: state, state: reserved, rule: 6.102B(2)(b)(iii)}
      - {event: state, state: reserved, rule: 6.102B(2)(b)(iii)}

  - cites: 6.102B(2)(b)(v)
    values: {bid: 97.680, price: 97.680}
    inputs: side price bid ask control y
    claim:
      en: Example B of circular 163-17, at the price that it means. The bid at 97.680 may rest outside Y, but the sell that would trade with it is eliminated.
      fr: La mise en situation B de la circulaire 163-17, au cours qu’il faut y lire. L’achat à 97,680 peut attendre hors de Y, mais la vente qui le rencontrerait est supprimée.
    expect: [{event: eliminated, rule: 6.102B(2)(b)(v), execution: 97.680}]

  - cites: 6.102B(2)(b)(vi)
    values: {side: buy, qty: 25, price: 99.000, next_ask: 98.890}
    inputs: qty price ask next_ask y
    claim:
      en: A buy of 25 at 99.000 takes 10 at 98.290. The next lot, at 98.890, is outside Y, so the other 15 rest at 98.885.
      fr: Un achat de 25 contrats à 99,000 en prend 10 à 98,290. Le lot suivant, à 98,890, est hors de Y; les 15 autres attendent donc à 98,885.
    expect: [{event: trade, price: 98.290, qty: 10}, {event: repriced, price: 98.885, qty: 15}]

  - cites: 6.102B(2)(c)(i)
    values: {tick: 0.10, control: 807.30, x: 5%, y: , top_of_book: 20, bid: 807.10, ask: 807.50, price: 812.00, sides: both}
    inputs: side price sides top_of_book bid ask
    claim:
      en: Read literally, the rule rejects even this passive sell at 812.00, above 809.50. Switch to the simulator’s usual reading and it rests.
      fr: Lue à la lettre, la règle rejette même cette vente passive à 812,00, au-dessus de 809,50. Passez à la lecture habituelle du simulateur et elle s’inscrit au registre.
    expect: [{event: rejected, rule: 6.102B(2)(c)(i), high: 809.50}]

  - cites: 6.102B(2)(c)(ii)
    values: {tick: 0.10, control: 807.30, x: 5%, y: , top_of_book: 20, bid: 807.10, ask: 807.50, price: 804.20}
    inputs: side price bid ask top_of_book
    claim:
      en: Scenario A of circular 097-19. A sell at 804.20 is under 805.10 and is rejected, though it could have traded at 807.10.
      fr: La mise en situation A de la circulaire 097-19. Une vente à 804,20 est sous 805,10 et elle est rejetée, bien qu’elle eût pu se négocier à 807,10.
    expect: [{event: rejected, rule: 6.102B(2)(c)(ii), low: 805.10}]

  - cites: 6.102B(2)(c)(iii)
    values: {tick: 0.10, control: 807.30, x: 5%, y: , top_of_book: 20, bid: 805.10, ask: 806.00, price: 804.20}
    inputs: bid ask side price top_of_book
    claim:
      en: Scenario B of circular 097-19. The bid has fallen to 805.10 and the limits with it, so the sell at 804.20 now trades. Empty the bid to see the ask stand in.
      fr: La mise en situation B de la circulaire 097-19. Le cours acheteur est descendu à 805,10, et la fourchette avec lui; la vente à 804,20 se négocie donc. Effacez le cours acheteur pour voir le cours vendeur le remplacer.
    expect: [{event: trade, price: 805.10}]

  - cites: 6.102B(3)
    values: {bid: 97.680, price: 97.680, lift: y}
    inputs: lift new_control x y price
    claim:
      en: With Y lifted, the trade at 97.680 goes through. Restore it and set a lower control price to get the same result.
      fr: Une fois Y levée, l’opération à 97,680 a lieu. Rétablissez-la et fixez un cours de contrôle plus bas pour obtenir le même résultat.
    expect: [{event: trade, price: 97.680}]

  - cites: 6.102B(4)
    values: {tick: 0.10, control: 807.30, x: 5%, y: , top_of_book: 20, bid: 807.10, ask: 807.50, price: 804.20, lift: top_of_book}
    inputs: lift top_of_book price
    claim:
      en: With the top-of-book limits lifted, the sell at 804.20 trades at 807.10.
      fr: Une fois la fourchette en tête de registre levée, la vente à 804,20 se négocie à 807,10.
    expect: [{event: trade, price: 807.10}]

  - cites: 6.102B(6)
    values: {side: , market_maker: yes, quote_bid: 97.000, quote_ask: 99.500, quote_bid_qty: 10, quote_ask_qty: 10}
    inputs: quote_bid quote_ask x y
    claim:
      en: A market maker’s quote of 97.000 to 99.500 is accepted, though both sides are outside X.
      fr: La cotation de 97,000 à 99,500 d’un mainteneur de marché est acceptée, bien que ses deux côtés soient hors de X.
    expect: [{event: accepted, order: C2}]

  - cites: S.11
    values: {side: , quote_bid: 98.275, quote_ask: 98.295, quote_bid_qty: 10, quote_ask_qty: 10}
    inputs: market_maker quote_bid quote_ask
    claim:
      en: This participant is not a market maker, so the quote is rejected.
      fr: Ce participant n’est pas mainteneur de marché; la cotation est donc rejetée.
    expect: [{event: rejected, rule: S.11}]

  - cites: S.12
    values: {y: , new_control: 99.300, side: buy, price: 99.000}
    inputs: new_control price ask x
    claim:
      en: A new control price of 99.300 strands the ask at 98.290 outside X. It stays in the book, and a buy that would meet it is eliminated.
      fr: Un nouveau cours de contrôle de 99,300 laisse la vente à 98,290 hors de X. Elle reste au registre, et l’achat qui la rencontrerait est supprimé.
    expect: [{event: eliminated, rule: S.12, execution: 98.290}]

  - cites: 6369(1)
    values: {price: }
    inputs: qty price type trigger
    claim:
      en: A limit order with no price is incomplete, and is rejected.
      fr: Un ordre à cours limité sans cours est incomplet, et il est rejeté.
    expect: [{event: rejected, rule: 6369(1)}]

  - cites: 6369(2)
    values: {price: 98.280, type: fill_or_kill}
    inputs: type price
    claim:
      en: Fill-or-kill is not in the list, so the order is rejected.
      fr: L’ordre « exécuter ou annuler » n’est pas dans la liste; il est donc rejeté.
    expect: [{event: rejected, rule: 6369(2)}]

  - cites: 6369(2)(a)(i)
    values: {side: buy, qty: 15, type: market, price: , next_ask: 98.295}
    inputs: qty ask ask_qty next_ask
    claim:
      en: A market buy of 15 takes the 10 at 98.290 and leaves 98.295 alone. The other 5 become a bid at 98.290.
      fr: Un achat au mieux de 15 prend les 10 à 98,290 et ne touche pas à 98,295. Les 5 autres deviennent un ordre d’achat à 98,290.
    expect: [{event: trade, price: 98.290, qty: 10}, {event: repriced, qty: 5, price: 98.290}]

  - cites: 6369(2)(a)(ii)
    values: {type: market, price: , state: pre_open}
    inputs: state type
    claim:
      en: In the pre-opening, a market order is rejected.
      fr: En préouverture, un ordre au mieux est rejeté.
    expect: [{event: rejected, rule: 6369(2)(a)(ii)}]

  - cites: 6369(2)(a)(iii)
    values: {type: market, price: , bid: }
    inputs: side bid ask
    claim:
      en: No one is bidding, so a market sell is rejected.
      fr: Personne n’achète; une vente au mieux est donc rejetée.
    expect: [{event: rejected, rule: 6369(2)(a)(iii)}]

  - cites: 6369(2)(b)
    values: {price: 98.250}
    inputs: side qty price bid
    claim:
      en: A sell limited to 98.250 gets the better price that is waiting, 98.280.
      fr: Une vente limitée à 98,250 obtient le cours plus avantageux qui attend au registre, soit 98,280.
    expect: [{event: trade, price: 98.280}]

  - cites: 6369(2)(c)(iii)
    values: {type: stop_limit, trigger: 98.200, price: 98.190, duration: gtc}
    inputs: duration type trigger price
    claim:
      en: A stop-limit order that is good till cancelled is rejected.
      fr: Un ordre stop avec limite valable jusqu’à annulation est rejeté.
    expect: [{event: rejected, rule: 6369(2)(c)(iii)}]

  - cites: 6369(2)(d)(i)
    values: {type: on_open, price: }
    inputs: state type
    claim:
      en: Trading has already opened, so an on-open order is rejected.
      fr: La négociation est déjà ouverte; un ordre au cours d’ouverture est donc rejeté.
    expect: [{event: rejected, rule: 6369(2)(d)(i)}]

  - cites: 6369(2)(d)(ii)
    values: {state: pre_open, side: buy, qty: 15, type: on_open, price: , then: continuous}
    inputs: qty ask ask_qty
    claim:
      en: The opening fills 10 of the 15 at 98.290. The other 5 take that price as their limit.
      fr: L’ouverture exécute 10 des 15 contrats à 98,290. Les 5 autres prennent ce cours pour limite.
    expect: [{event: trade, qty: 10}, {event: repriced, qty: 5, price: 98.290, rule: 6369(2)(d)(ii)}]

  - cites: 6369(3)
    values: {price: 98.300, duration: session}
    inputs: duration until
    claim:
      en: An order for the session only is not in the list, and is rejected.
      fr: L’ordre valable pour la séance n’est pas dans la liste, et il est rejeté.
    expect: [{event: rejected, rule: 6369(3)}]

  - cites: 6.116(b)
    values: {price: 98.300, account: unmarked}
    inputs: account
    claim:
      en: An order that is not marked firm, client or professional is rejected.
      fr: Un ordre qui n’est marqué ni firme, ni client, ni professionnel est rejeté.
    expect: [{event: rejected, rule: 6.116(b)}]

  - cites: S.1
    values: {price: 98.302}
    inputs: price tick
    claim:
      en: The price 98.302 falls between two ticks, and is rejected.
      fr: Le cours de 98,302 tombe entre deux échelons, et il est rejeté.
    expect: [{event: rejected, rule: S.1}]

  - cites: S.2
    values: {price: 98.300, qty: 501, max_qty: 500}
    inputs: qty max_qty
    claim:
      en: An order for 501 is rejected where the maximum is 500.
      fr: Un ordre de 501 est rejeté là où le maximum est de 500.
    expect: [{event: rejected, rule: S.2}]

  - cites: S.3
    values: {price: 98.280, state: halted}
    inputs: state price
    claim:
      en: A halted instrument takes no new order.
      fr: Un instrument à l’arrêt ne reçoit aucun nouvel ordre.
    expect: [{event: rejected, rule: S.3}]
    variants:
      - name: {en: A change in the no-cancel stage, fr: Une modification en période de non-annulation}
        values: {state: no_cancel, side: , new_qty: 5}
        expect: [{event: rejected, order: A1, rule: S.3}]

  - cites: S.6
    values: {state: pre_open, side: buy, qty: 15, price: 98.320, next_ask: 98.300, then: continuous}
    inputs: qty price ask next_ask control
    claim:
      en: All 15 can trade from 98.300 to 98.320. Sellers are in surplus at each of those prices, so the auction takes the lowest.
      fr: Les 15 contrats peuvent se négocier de 98,300 à 98,320. Les vendeurs sont en excédent à chacun de ces cours; l’enchère retient donc le plus bas.
    expect: [{event: trade, price: 98.300, qty: 10}, {event: trade, price: 98.300, qty: 5}]
    variants:
      - name: {en: A closing auction out of range, fr: Une enchère de fermeture hors fourchette}
        values: {state: pre_close, ask: 98.900, next_ask: , price: 98.900, then: closed}
        expect: [{event: state, state: closed, rule: S.6}]

  - cites: S.9
    values: {price: 98.300, qty: 1001, display: 1}
    inputs: qty display
    claim:
      en: Shown 1 at a time, an order for 1,001 would need more than 1,000 slices, and is rejected.
      fr: À raison de 1 contrat à la fois, un ordre de 1 001 demanderait plus de 1 000 tranches; il est rejeté.
    expect: [{event: rejected, rule: S.9, maximum: 1000}]

  - cites: 6.1(b)(v)
    values: {price: 98.150, low: 98.200, high: 98.400}
    inputs: side price low high
    claim:
      en: Trading is confined between 98.200 and 98.400. A sell at 98.150 is well inside X and Y, and is still rejected.
      fr: La négociation est confinée entre 98,200 et 98,400. Une vente à 98,150 respecte largement X et Y, mais elle est rejetée.
    expect: [{event: rejected, rule: 6.1(b)(v), low: 98.200, high: 98.400}]

  - cites: 6388
    values: {tick: 0.10, control: 770.00, previous_settlement: 807.30, max_variation: 7%, x: 5%, y: , bid: 752.00, ask: 752.40, price: 750.00}
    inputs: price max_variation previous_settlement control
    claim:
      en: X has followed the market down, but the 7% threshold is still measured from the settlement price of 807.30. A sell at 750.00 is under 750.80, and is rejected.
      fr: X a suivi le marché à la baisse, mais le seuil de 7 % se mesure toujours à partir du prix de règlement de 807,30. Une vente à 750,00 est sous 750,80, et elle est rejetée.
    expect: [{event: rejected, rule: 6388, low: 750.80}]
