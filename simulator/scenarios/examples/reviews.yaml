# A sells to B at a price that it regrets.
scenario:
  instruments: [{symbol: $symbol, product: $product, tick: $tick, control: $reference}]
  participants: [{id: A, approved: $approved}, {id: B, approved: $approved}]
  steps:
    - phase: continuous
    - order: {id: B1, by: B, side: buy, qty: 10, price: $traded_at}
    - {when: $stop, order: {id: D1, by: D, side: buy, qty: 5, price: $traded_at}}
    - {when: $stop, order: {id: C1, by: C, side: sell, qty: 5, type: stop_limit, trigger: $traded_at, price: $traded_at}}
    - {focus: true, order: {id: A1, by: A, side: sell, qty: 10, price: $traded_at}}
    - {when: $window, review_window: $window}
    - {when: $wait, wait: $wait}
    - review: {trade: T1, by: $caller, trader: $trader, account: $account}
    - {when: $agreed, if_accepted: true, consent: {trade: T1, by: A}}
    - {when: $agreed, if_accepted: true, consent: {trade: T1, by: B}}
    - {when: $decided_after, if_accepted: true, wait: $decided_after}
    - when: $outcome
      if_accepted: true
      decide: {trade: T1, outcome: $outcome, reference: $reference, increment: $increment,
               discretion: $discretion, stops: $cancel_stops}
    - {when: $outcome, if_accepted: true, show: positions}
samples:
  BAX: {symbol: BAX, reference: 98.285, traded_at: 98.100}
  ONX: {symbol: ONX, reference: 98.250, traded_at: 98.100}
  OIS: {symbol: OIS, reference: 98.250, traded_at: 98.100}
  CGZ: {symbol: CGZ, reference: 109.200, traded_at: 108.700}
  CGF: {symbol: CGF, reference: 122.50, traded_at: 122.00}
  CGB: {symbol: CGB, reference: 142.50, traded_at: 141.50}
  LGB: {symbol: LGB, reference: 205.00, traded_at: 204.00}
  SXF: {symbol: SXF, reference: 807.30, traded_at: 790.00}
  SXM: {symbol: SXM, reference: 807.30, traded_at: 790.00}
  sector_future: {symbol: F, reference: 310.00, traded_at: 301.00}
  EMF: {symbol: EMF, reference: 520.00, traded_at: 502.00}
  share_future: {symbol: ABC-F, reference: 50.00, traded_at: 48.00}
  crude: {symbol: F, reference: 57.00, traded_at: 52.00}
  co2e: {symbol: F, reference: 12.00, traded_at: 10.00}
  OBX: {symbol: OBX, reference: 0.150, traded_at: 0.050}
  OGB: {symbol: OGB, reference: 0.850, traded_at: 0.350}
  equity_option: {symbol: ABC-C100, reference: 3.25, traded_at: 2.35}
  etf_option: {symbol: XYZ-C25, reference: 1.20, traded_at: 0.70}
  SXO: {symbol: SXO, reference: 14.00, traded_at: 12.00}
  USX: {symbol: USX, reference: 1.50, traded_at: 1.05}
  sponsored_option: {symbol: ABC-W, reference: 0.750, traded_at: 0.400}
  none: {symbol: F}
values: {
  product: BAX, traded_at: , reference: , outcome: default, wait: 120, window: , caller: A, trader: ,
  account: , agreed: no, approved: yes, discretion: no, decided_after: , stop: no, cancel_stops: no,
  increment: , tick: }
labels:
  product: {en: Product, fr: Produit, terms: products, empty: {en: "Another, with its own tick and increment", fr: "Un autre, avec son échelon et son incrément"}}
  traded_at: {en: Traded price, fr: Prix négocié}
  reference: {en: Reference price, fr: Prix repère}
  outcome: {en: Decision, fr: Décision, terms: decisions, empty: {en: None yet, fr: Aucune pour l’instant}}
  wait: {en: "Call after, in seconds", fr: "Délai de l’appel, en secondes"}
  window: {en: "Time allowed, in minutes", fr: "Délai accordé, en minutes", empty: {en: "15", fr: "15"}}
  caller: {en: Started by, fr: Ouverte par, empty: {en: The Bourse, fr: La Bourse}, choices: {A: {en: A, fr: A}, B: {en: B, fr: B}}}
  trader: {en: Trader id given, fr: Identifiant donné}
  account: {en: Account given, fr: Compte donné, terms: accounts, empty: {en: Not asked, fr: Non demandé}}
  agreed: {en: Both agree to cancel, fr: Les deux acceptent d’annuler, terms: yes_or_no}
  approved: {en: Approved participants, fr: Participants agréés, terms: yes_or_no}
  discretion: {en: At the Bourse’s discretion, fr: À la discrétion de la Bourse, terms: yes_or_no}
  decided_after: {en: "Decision after, in seconds", fr: "Délai de la décision, en secondes"}
  stop: {en: A stop is waiting, fr: Un ordre stop attend, terms: yes_or_no}
  cancel_stops: {en: Cancel the stops’ trades, fr: Annuler les opérations des stops, terms: yes_or_no}
  increment: {en: Increment, fr: Incrément, empty: {en: The table’s, fr: Celui du tableau}}
  tick: {en: Tick, fr: Échelon, empty: {en: The product’s, fr: Celui du produit}}
ladder: no
examples:
  - cites: 6381(a)
    values: {caller: , outcome: cancel, discretion: yes}
    inputs: outcome discretion traded_at
    claim:
      en: No one has asked, and no one agrees. The Bourse still cancels the trade, on its own judgment.
      fr: Personne ne l’a demandé, et personne n’y consent. La Bourse annule quand même l’opération, selon son propre jugement.
    expect: [{event: trade}, {event: reviewed, outcome: cancelled, rule: 6381(a)}]
    variants:
      - name: {en: Without that power, fr: Sans ce pouvoir}
        values: {discretion: no}
        expect: [{event: trade}, {event: rejected, cause: cancel_without_grounds}]
  - cites: 6381(b)
    values: {wait: 901, outcome: }
    inputs: wait window caller
    claim:
      en: A calls a second after the 15 minutes, and the request is refused. If A is a client, we read its request as made through its approved participant.
      fr: A appelle une seconde après les 15 minutes, et sa demande est refusée. Si A est un client, nous tenons sa demande pour faite par l’entremise de son participant agréé.
    expect: [{event: trade}, {event: rejected, rule: 6381(b)}]
    variants:
      - name: {en: Just in time, fr: Juste à temps}
        values: {wait: 900}
        expect: &opened [{event: trade}, {event: review, status: opened, rule: 6381(c), buyer: B, seller: A}]
      - name: {en: The Bourse allows an hour, fr: La Bourse accorde une heure}
        values: {window: 60}
        expect: *opened
      - name: {en: The Bourse starts it, fr: La Bourse l’ouvre elle-même}
        values: {caller: }
        expect: *opened
  - cites: 6381(c)
    values: {outcome: }
    inputs: caller wait
    claim:
      en: A asks for a review, and both parties are told that their trade is under review.
      fr: A demande une révision, et les deux parties apprennent que leur opération est en révision.
    expect: *opened
  - cites: 6381(d) 6381(g)
    values: {outcome: assess}
    inputs: product reference traded_at outcome
    claim:
      en: The increment for BAX is five basis points. Around a reference price of 98.285, the no-review range runs from 98.235 to 98.335.
      fr: L’incrément du BAX est de cinq points de base. Autour d’un prix repère de 98,285, la fourchette de non-révision va de 98,235 à 98,335.
    expect: [{event: trade}, {event: assessed, low: 98.235, high: 98.335, rule: 6381(g)}]
    variants:
      - name: {en: An index future, fr: Un contrat sur indice}
        values: {product: SXF, outcome: default}
        expect: [{event: trade}, {event: reviewed, increment: 8.073, price: 799.30}]
      - name: {en: An equity option, fr: Une option sur actions}
        values: {product: equity_option, outcome: default}
        expect: [{event: trade}, {event: reviewed, increment: 0.40, price: 2.85}]
      - name: {en: A product that is not in the table, fr: Un produit absent du tableau}
        values: {product: co2e, outcome: default}
        expect: [{event: trade}, {event: rejected, rule: 6381(g)}]
  - cites: 6381(d)(i)
    values: {traded_at: 98.240}
    inputs: product traded_at reference outcome agreed
    claim:
      en: The price, 98.240, is inside the range of 98.235 to 98.335, so the trade stands.
      fr: Le prix de 98,240 est dans la fourchette de 98,235 à 98,335; l’opération est donc maintenue.
    expect: [{event: trade}, {event: reviewed, outcome: stands, rule: 6381(d)(i)}]
    variants:
      - name: {en: Both agree to cancel, fr: Les deux acceptent d’annuler}
        values: {agreed: yes, outcome: cancel}
        expect: [{event: trade}, {event: reviewed, outcome: cancelled, rule: 6381(d)(i)}]
      - name: {en: "They agree, but too late", fr: "Ils acceptent, mais trop tard"}
        values: {agreed: yes, outcome: cancel, decided_after: 900}
        expect: [{event: trade}, {event: rejected, rule: 6381(d)(i)}]
  - cites: 6381(d)(ii)
    inputs: product traded_at reference outcome
    claim:
      en: The price, 98.100, is outside the range. The trade is not cancelled, but moved to the range’s edge, 98.235.
      fr: Le prix de 98,100 est hors de la fourchette. L’opération n’est pas annulée, mais ramenée à la borne, soit 98,235.
    expect: [{event: trade}, {event: reviewed, outcome: adjusted, price: 98.235, rule: 6381(d)(ii)}]
  - cites: 6381(d)(ii)(A) 6381(e)(i)
    values: {agreed: yes, outcome: cancel}
    inputs: agreed outcome traded_at
    claim:
      en: Both parties agree, so the Bourse can cancel. The trade is struck out, and no position is left. We read (A) and (B) as joined by “or”, so this one is enough.
      fr: Les deux parties acceptent; la Bourse peut donc annuler. L’opération est rayée, et il ne reste aucune position. Nous lisons (A) et (B) comme reliés par « ou », de sorte que ce cas suffit.
    expect: &cancelled [{event: trade}, {event: reviewed, outcome: cancelled, rule: 6381(d)(ii)}, {event: amended, price: }]
    variants:
      - name: {en: With no agreement, fr: Sans leur accord}
        values: {agreed: no}
        expect: &refused [{event: trade}, {event: rejected, rule: 6381(d)(ii)}]
  - cites: 6381(d)(ii)(B)
    values: {approved: no, outcome: cancel}
    inputs: approved outcome traded_at
    claim:
      en: Neither party is an approved participant, so the Bourse can cancel without their agreement. We read (A) and (B) as joined by “or”, and take a client’s request as made through its approved participant.
      fr: Aucune des parties n’est un participant agréé; la Bourse peut donc annuler sans leur accord. Nous lisons (A) et (B) comme reliés par « ou », et tenons la demande d’un client pour faite par l’entremise de son participant agréé.
    expect: *cancelled
    variants:
      - name: {en: Between approved participants, fr: Entre participants agréés}
        values: {approved: yes}
        expect: *refused
  - cites: 6381(d)(iv)
    values: {stop: yes, cancel_stops: yes}
    inputs: cancel_stops outcome traded_at
    claim:
      en: The trade at 98.100 sets off C’s stop. The Bourse adjusts the first trade, and chooses to cancel the stop’s.
      fr: L’opération à 98,100 déclenche l’ordre stop de C. La Bourse ajuste la première opération et choisit d’annuler celle du stop.
    expect: [{event: trade}, {event: trade, sell: C1}, {event: amended, trade: T2, price: , rule: 6381(d)(iv)}]
  - cites: 6381(e)
    values: {decided_after: 1801}
    inputs: decided_after outcome
    claim:
      en: The decision comes a second after the 30 minutes. It takes effect, and its lateness is flagged.
      fr: La décision tombe une seconde après les 30 minutes. Elle prend effet, et son retard est signalé.
    expect: [{event: trade}, {event: reviewed, outcome: adjusted}, {event: flagged, rule: 6381(e)}]
    variants:
      - name: {en: Just in time, fr: Juste à temps}
        values: {decided_after: 1800}
        expect: [{event: trade}, {event: reviewed, outcome: adjusted}]
  - cites: 6663
    values: {trader: A, account: client, outcome: }
    inputs: trader account
    claim:
      en: The caller gives A’s trader id, but a client account, and the trade was for the firm. Market Operations does not act on the call.
      fr: L’appelant donne l’identifiant de A, mais un compte de client, alors que l’opération était pour la firme. Le Service des opérations de marché ne donne pas suite.
    expect: [{event: trade}, {event: rejected, rule: 6663}]
    variants:
      - name: {en: The right account, fr: Le bon compte}
        values: {account: firm}
        expect: *opened
