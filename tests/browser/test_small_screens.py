"""On a phone or a small laptop, what a task needs is in sight."""

from playwright.sync_api import expect

from tests.browser.people import fill_ticket, practise, send_order


def test_a_phone_points_to_a_task_that_is_done_out_of_sight(server, new_page):
    page = practise(new_page(width=360, has_touch=True), server, "fat-finger")
    bar = page.get_by_role("navigation", name="Parts of this screen")
    bar.get_by_role("link", name="Ticket").tap()
    expect(page.locator("#send-order")).to_be_in_viewport()

    send_order(page, "buy", 1, "1420.00")
    expect(page.locator("#toast")).to_contain_text("Done")
    expect(page.locator("#spoken")).to_contain_text(page.locator(".task-text").first.inner_text())
    expect(bar.locator(".has-news").first).to_have_text("Tasks")
    page.locator("#toast").tap()
    expect(page.locator("#task-0")).to_be_in_viewport()
    expect(bar.get_by_role("link", name="Tasks")).not_to_have_class("has-news")


def test_a_phone_has_the_state_the_clock_and_the_answer_beside_its_ticket(server, new_page):
    page = practise(new_page(width=360, height=640), server, "reserved-state")
    fill_ticket(page, "buy", 5, type="on_open")
    page.locator("#send-order").evaluate("button => button.scrollIntoView({ block: 'end' })")
    page.keyboard.press("Enter")
    expect(page.locator("#toast")).to_contain_text("Accepted: Buy 5 BAX")
    expect(page.locator("#toast")).to_contain_text("Done")

    expect(page.locator("#state")).not_to_be_in_viewport()
    expect(page.locator("#glance")).to_contain_text("BAX Pre-opening 09:28:")
    page.locator("#glance").click()
    expect(page.locator("#state")).to_be_in_viewport()


def test_a_small_laptop_shows_a_market_maker_the_quote_and_both_sides(server, new_page):
    page = practise(new_page(width=1366, height=650), server, "making-markets")
    expect(page.locator("#quote button")).to_be_in_viewport(ratio=1)
    for side in ("bid", "ask"):
        expect(page.locator(f"#ladder .{side}:not(:empty)").first).to_be_in_viewport(ratio=1)


def test_a_folded_value_that_would_go_with_the_order_is_named(server, new_page):
    page = practise(new_page(), server, "stops-and-hidden")
    fold, named = page.locator("#ticket summary"), page.locator("#folded-values")
    expect(named).to_be_hidden()
    fold.click()
    page.get_by_label("Shown quantity").fill("2")
    page.locator("#ticket [name=account]").select_option("client")
    page.get_by_label("Insider").check()
    fold.click()
    expect(named).to_be_visible()
    expect(named).to_have_text("Shown quantity 2 · Client · Insider")
