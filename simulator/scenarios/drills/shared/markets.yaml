# The markets on which a generator may be played. Prices and widths are illustrative, and round
# enough to work out in one's head.
futures:
  - {symbol: BAX, product: BAX, control: "$97.5 + tick * 2 * between(0, 120)", x: [0.60, 0.75, 0.90], y: [0.25, 0.30, 0.40]}
  - {symbol: CGB, product: CGB, control: "$135 + tick * 5 * between(0, 240)", x: [2.00, 2.50, 3.00], y: [0.80, 1.00, 1.50]}
  - {symbol: CGF, product: CGF, control: "$118 + tick * 5 * between(0, 160)", x: [1.50, 2.00], y: [0.60, 0.75, 1.00]}
  - {symbol: SXF, product: SXF, control: "$tick * 100 * between(76, 105)", x: [4%, 5%], y: [1%, 2%]}
  - {symbol: SXM, product: SXM, control: "$780 + tick * 5 * between(0, 400)", x: [20.00, 30.00], y: [8.00, 10.00, 12.00]}
options:
  - {symbol: ABC-C100, product: equity_option, control: "$tick * 4 * between(30, 60)", x: [50%, 60%], y: [25%, 30%]}
  - {symbol: XYZ-P40, product: etf_option, control: "$tick * between(110, 190)", x: [2.50, 3.00], y: [1.20, 1.50]}
  - {symbol: SXO-C800, product: SXO, control: "$tick * 20 * between(12, 30)", x: [40%, 50%], y: [10%, 20%]}
modelled_options:
  - {symbol: ABC-C100, product: equity_option, control: , right: call, x: [1.50, 2.00], spot: "$between(100, 106)", moved: "$spot + either(-2, -1, 1, 2)"}
  - {symbol: ABC-P100, product: equity_option, control: , right: put, x: [1.50, 2.00], spot: "$between(94, 100)", moved: "$spot + either(-2, -1, 1, 2)"}

# For a table of 054-18: a few products from different rows.
delays:
  - {symbol: BAX, product: BAX, rank: "$between(1, 4)", control: "$98 + tick * 2 * between(0, 50)"}
  - {symbol: ONX, product: ONX, rank: [1, 2, 3], control: "$98 + tick * 2 * between(0, 50)"}
  - {symbol: OIS, product: OIS, rank: [1, 2, 3], control: "$98 + tick * 2 * between(0, 50)"}
  - {symbol: CGB, product: CGB, rank: [1, 2], control: "$138 + tick * between(0, 800)"}
  - {symbol: SXF, product: SXF, rank: [1, 2], control: "$780 + tick * between(0, 900)"}
options_and_futures:
  - {symbol: ABC-C100, product: equity_option, kind: equity_options, control: "$tick * between(40, 120)"}
  - {symbol: XYZ-C25, product: etf_option, kind: etf_options, control: "$tick * between(30, 90)"}
  - {symbol: SXO-C800, product: SXO, kind: index_options, control: "$tick * between(200, 500)"}
  - {symbol: CGB, product: CGB, kind: bond_futures, control: "$138 + tick * between(0, 800)"}
  - {symbol: SXF, product: SXF, kind: index_futures, control: "$780 + tick * between(0, 900)"}
committed:
  - {symbol: SXF, product: SXF, kind: an_index_future, control: "$780 + tick * between(0, 900)"}
  - {symbol: OGB-C142, product: OGB, kind: a_bond_option, control: "$tick * between(120, 300)"}
  - {symbol: OBX-C98, product: OBX, kind: a_bax_option, control: "$tick * between(30, 90)"}
  - {symbol: SXO-C800, product: SXO, kind: an_index_option, control: "$tick * between(200, 500)"}
  - {symbol: ABC-C100, product: equity_option, kind: an_equity_option, control: "$tick * between(40, 120)"}
blocks:
  - {symbol: CGB, product: CGB, control: "$138 + tick * between(0, 800)"}
  - {symbol: CGF, product: CGF, control: "$118 + tick * between(0, 800)"}
  - {symbol: CGZ, product: CGZ, control: "$108 + tick * between(0, 400)"}
  - {symbol: ONX, product: ONX, control: "$98 + tick * between(0, 100)"}
  - {symbol: OIS, product: OIS, control: "$98 + tick * between(0, 100)"}
indices:
  - {symbol: SXF, product: SXF, control: "$780 + tick * between(0, 900)"}
  - {symbol: SXM, product: SXM, control: "$780 + tick * between(0, 900)"}
  - {symbol: SXA, product: sector_future, control: "$200 + tick * between(0, 900)"}
  - {symbol: SXB, product: sector_future, control: "$280 + tick * between(0, 900)"}
calendar_spreads:
  - {symbol: H20-M20, product: BAX, control: , near: "$98 + tick * between(0, 100)", far: "$near - tick * between(16, 40)"}
round_indices:
  - {symbol: SXF, product: SXF, control: "$tick * 100 * between(76, 105)"}
  - {symbol: SXA, product: sector_future, control: "$tick * 100 * between(20, 40)"}
basis:
  - {symbol: BXF, product: BSF, control: "0"}
reviews:
  - {symbol: BAX, product: BAX, control: "$97.5 + tick * between(0, 240)"}
  - {symbol: CGB, product: CGB, control: "$138 + tick * between(0, 800)"}
  - {symbol: CGF, product: CGF, control: "$118 + tick * between(0, 800)"}
  - {symbol: SXF, product: SXF, control: "$tick * 100 * between(76, 105)"}
  - {symbol: ABC-C100, product: equity_option, control: "$tick * between(30, 300)"}
