"""The mechanisms beyond the plain book, each from request to outcome."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.people import (
    fill_form,
    join,
    open_room,
    open_tab,
    send_order,
    sign_in,
    submit,
    wait_until_online,
)


@pytest.fixture
def room(server, new_page):
    """The desk, an English participant #1 and a French participant #2."""

    def opened(market):
        desk = sign_in(new_page(), server)
        code = open_room(desk, market)
        return (
            desk,
            join(new_page(), server, code, "One"),
            join(new_page("fr-CA"), server, code, "Deux"),
        )

    return opened


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_a_block_is_proposed_confirmed_and_reported(room):
    desk, buyer, seller = room("bonds")
    fill_form(buyer, "deal", {"with": "2", "qty": "1499", "price": "142.00"})
    expect(buyer.locator(".card")).to_contain_text("6380d(1)(ii)")
    fill_form(buyer, "deal", {"qty": "1500"})
    expect(seller.locator("#agenda")).to_contain_text("Vendre 1 500 CGB à 142,00 (avec #1)")

    press(seller, "Confirmer")
    expect(buyer.locator("#held-0")).to_have_text("+1,500")
    expect(desk.locator("#tape")).to_contain_text("block trade")
    expect(desk.locator("#last-price")).to_have_text("–")
    expect(buyer.locator("#agenda")).to_contain_text("Report it within 14 min")
    press(buyer, "Send the report")
    expect(buyer.locator("#agenda li")).to_have_count(0)

    fill_form(desk, "jump", {"until": "9h50"})
    expect(seller.locator("#statement")).to_contain_text("6380d(1)(ix)")
    expect(desk.locator("#class-refusals")).to_contain_text("Deux: T1 is flagged")
    expect(desk.locator("#class-refusals")).not_to_contain_text("One: T1")


def test_a_trade_is_reviewed_and_adjusted_and_another_cancelled_by_consent(room):
    desk, buyer, seller = room("bonds")
    send_order(seller, "sell", 2, "142,80")
    send_order(buyer, "buy", 7, "143")
    fill_form(buyer, "call", {"trade": "T2", "trader": "2"})
    expect(buyer.locator(".card")).to_contain_text("6663")
    fill_form(buyer, "call", {"trader": "1"})
    expect(seller.locator("#agenda")).to_contain_text("En révision")

    press(desk, "Decide")
    desk.keyboard.type("142\n")
    expect(desk.locator("#agenda")).to_contain_text("141.60 to 142.40")
    press(desk, "Cancel it")
    expect(desk.locator("#decision-answer")).to_contain_text("No grounds for cancelling")
    press(desk, "Apply the rule")
    expect(seller.locator(".card")).to_contain_text("T2 est ajustée à 142,40")
    expect(buyer.locator("#tape li").first).to_contain_text("142.40")
    expect(buyer.locator("#profit-0")).to_have_text("+$1,900.00")

    send_order(seller, "sell", 1, "142,10")
    send_order(buyer, "buy", 1, "142.10")
    fill_form(seller, "call", {"trade": "3", "trader": "#2"})
    press(buyer, "Agree to cancel")
    press(seller, "Accepter d’annuler")
    expect(desk.locator("#agenda")).to_contain_text("2 of 2")
    press(desk, "Decide")
    press(desk, "Cancel it")
    expect(buyer.locator("#tape li").first).to_contain_text("Cancelled")
    expect(buyer.locator("#held-0")).to_have_text("+7")


def test_the_chain_follows_the_underlying_and_a_card_brings_back_its_own_order(room):
    desk, trader, maker = room("options")
    trader.get_by_role("tab", name="Options").click()
    trader.locator("[data-series][value=ABC-C100]").click()
    send_order(trader, "buy", 3, "9")
    expect(trader.locator(".card")).to_contain_text("6.102A(2)(a)")
    trader.locator("[data-series][value=ABC-P90]").click()
    expect(trader.locator(".card")).to_be_hidden()  # it was about the other series
    trader.get_by_role("tab", name="Refusals").click()
    trader.locator("#past-refusals button").click()
    press(trader, "Put it in the ticket")
    submit(trader, "#send-order", "#ticket-answer")
    expect(trader.locator("#statement")).to_contain_text("Bought 3 ABC-C100 at 3.35")

    trader.get_by_role("link", name="Français").click()
    wait_until_online(trader)
    expect(trader.locator("#control-price")).to_have_text("3,25")

    desk.get_by_role("button", name="Manage").last.click()
    desk.get_by_role("button", name="Market maker").click()
    trader.locator("#watch").select_option("ABC-C100-C110")
    fill_form(trader, "deal", {"action": "guaranteed", "with": "1", "qty": "100", "price": "2,80"})
    maker.locator("#agenda [name=qty]").fill("50")
    press(maker, "Participer")
    expect(maker.locator("#statement")).to_contain_text("Vente de 50 ABC-C100")

    fill_form(desk, "recompute", {"spot": "104"})
    expect(trader.locator("[data-series][value=ABC-C100] small")).to_have_text("5,75")


def test_spreads_basis_trades_crosses_and_emergencies(room):
    desk, one, two = room("index-desk")
    one.locator("#watch").select_option("SXFU17Z17")
    expect(one.locator("#ladder var")).to_have_count(2)
    expect(one.locator("#conditions")).to_contain_text("Early session")
    send_order(one, "buy", 1, type="market")
    expect(one.locator("#statement")).to_contain_text("Sold 1 SXFZ17")

    open_tab(desk, "supervision")
    for page in (one, two, desk):
        page.locator("#watch").select_option("BSFU17")
    send_order(two, "buy", 10, "3,70")
    expect(two.locator("#statement")).to_contain_text("SXFU17 : TX60 889,71 + base 3,70 = 893,41")
    fill_form(desk, "underlying", {"close": "888.56"})
    expect(two.locator("#statement")).to_contain_text("clôture 888,56 + base 3,70 = 892,26")

    committed = {"type": "committed", "qty": "100", "price": "3.60"}
    fill_form(one, "ticket", committed | {"with": "2"})
    two.locator("[name=side][value=sell]").check()
    fill_form(two, "ticket", committed | {"with": "1"})
    expect(one.locator("#statement")).to_contain_text("Bought 100 BSFU17 at 3.60")
    fill_form(one, "ticket", {"type": "limit", "qty": "5", "cross": "k"})
    expect(one.locator("#agenda")).to_contain_text(re.compile(r"The delay ends in \d\ss"))
    expect(one.locator("#agenda")).to_contain_text("The second order may be sent")

    fill_form(desk, "emergency", {"low": "3.5", "high": "3.8"})
    press(desk, "Liquidation only")
    expect(one.locator("#conditions")).to_contain_text("Liquidation only")
    fill_form(one, "ticket", {"cross": ""})
    expect(one.locator(".card")).to_contain_text("6.1(b)(ii)")
    desk.locator("#watch").select_option("SXFU17")
    fill_form(desk, "liquidate", {"by": "1", "qty": "2"})
    expect(one.locator("#statement")).to_contain_text("Sold 2 SXFU17")


def test_the_desk_extends_only_a_reserved_state_and_says_which_happened(room):
    desk, _, trader = room("bonds")
    fill_form(desk, "extend", {"seconds": "600"})
    expect(desk.locator("#timing-answer")).to_contain_text("not in the reserved state")
    press(desk, "Reserved state")
    fill_form(desk, "extend", {"seconds": "600"})
    expect(desk.locator("#timing-answer")).to_contain_text("Put off the next auction by 600 s")
    expect(trader.locator("#state")).to_contain_text(re.compile(r"enchère dans 6\d\d"))


def test_a_review_that_outlasts_its_thirty_minutes_is_shown_as_late(room):
    desk, buyer, seller = room("bonds")
    send_order(seller, "sell", 2, "142,80")
    send_order(buyer, "buy", 7, "143")
    fill_form(seller, "call", {"trade": "T2", "trader": "2"})
    expect(desk.locator("#agenda")).to_contain_text("Decide within 29 min")
    expect(seller.locator("#agenda")).to_contain_text("décide d’ici 29 min")

    fill_form(desk, "jump", {"until": "11:00"})
    expect(desk.locator("#timing-answer")).to_have_text("The clock has moved forward.")
    expect(desk.locator("#agenda")).to_contain_text("The Bourse’s decision is late")
    expect(seller.locator("#agenda")).to_contain_text("La décision de la Bourse est en retard")
