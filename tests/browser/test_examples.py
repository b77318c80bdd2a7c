import re

from playwright.sync_api import expect

from tests.browser.people import join, open_room, send_order, sign_in


def test_a_reader_changes_an_example_and_shares_its_address(server, new_page):
    page = new_page("fr-CA")
    page.goto(f"{server.url}/fr/rules/6.102B/?view=both")
    provision = page.locator("[id='2-c-ii']")
    provision.locator(".try-it > summary").click()
    expect(provision.locator(".checks .failed")).to_contain_text("tête de registre")
    expect(provision.locator(".face:has(.top_of_book.lower)")).to_contain_text("805,10")

    provision.locator("[name=bid]").fill("805,10")
    expect(provision.locator(".face:has(.top_of_book.lower)")).to_contain_text("803,10")
    expect(provision.locator(".checks .failed")).to_have_count(0)
    expect(provision.locator("[name=bid]")).to_be_focused()

    colleague = new_page()
    colleague.goto(page.url)
    assert "view=both" in colleague.url
    expect(colleague.locator(".example [name=bid]")).to_have_value("805,10")
    expect(colleague.locator(".story").first).to_contain_text("10 à 805,10")


def test_a_card_opens_the_example_on_its_own_numbers(server, new_page):
    student = join(new_page(), server, open_room(sign_in(new_page(), server), "top-of-book"), "S")
    send_order(student, "buy", 7, "900")
    with student.context.expect_page() as opened:
        student.get_by_role("link", name="Try it with your numbers").click()
    expect(opened.value.locator(":target .card")).to_contain_text("Buy 7 F at 900.00")
    expect(opened.value.locator(":target .arithmetic")).to_contain_text("767.00 to 847.60")


def test_a_product_brings_its_own_prices_and_a_variant_its_own_values(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/6380d/?try=6380d(1)(ii)")
    example = page.locator("[id='1-ii'] .example")
    expect(example.locator(".card")).to_contain_text("1,499 CGB at 142.50")

    example.locator("[name=product]").select_option("CGF")
    expect(example.locator(".story").first).to_contain_text("A buys from B, CGF 1,499 at 122.50")
    expect(example.locator("[name=price]")).to_have_value("122.50")

    example.get_by_role("link", name="A distant BAX month").click()
    expect(example.locator("[name=rank]")).to_have_value("9")
    expect(page).to_have_url(re.compile("product=BAX"))
    example.get_by_role("link", name="Back to the starting values").click()
    expect(example.locator("[name=product]")).to_have_value("CGB")
