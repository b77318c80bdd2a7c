from decimal import Decimal

from playwright.sync_api import expect

from simulator.scenarios.loader import load_scenario
from tests.browser.people import sign_in


def test_an_instructor_writes_a_lesson_in_forms(server, new_page):
    page = sign_in(new_page(), server)
    page.goto(f"{server.url}/en/instructor/library/practice/")
    page.get_by_role("button", name="Copy and edit").click()
    page.get_by_label("Title in English").fill("A narrow Y")
    instrument = page.get_by_role("group", name="Instrument 1")
    instrument.get_by_label("Width of Y").first.fill("2,50")
    instrument.get_by_text("More values").click()
    instrument.get_by_label("Maximum size").fill("lots")

    page.get_by_label("Timeline: kind to add").select_option(label="Announcement")
    page.get_by_role("button", name="Add a step").click()
    step = page.get_by_role("group", name="Step 4")
    expect(step.get_by_label("Time")).to_be_focused()
    step.get_by_label("News in English").fill("Rates rise.")
    step.get_by_label("Time").fill("1:15")
    page.keyboard.press("Enter")

    expect(page.get_by_role("alert")).to_contain_text("Maximum size")
    expect(instrument.get_by_label("Maximum size")).to_be_focused()
    expect(instrument.get_by_label("Maximum size")).to_be_in_viewport()
    expect(step.get_by_label("News in English")).to_have_value("Rates rise.")
    instrument.get_by_label("Maximum size").fill("200")
    page.get_by_role("button", name="Save and preview").click()

    expect(page.get_by_role("heading", level=1)).to_have_text("A narrow Y")
    expect(page.locator(".sheet-instrument .y")).to_contain_text("977.50 to 982.50")
    expect(page.get_by_role("listitem").filter(has_text="Rates rise.")).to_contain_text("09:31:15")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    assert download.value.suggested_filename == "a-narrow-y.yaml"
    source = download.value.path().read_text(encoding="utf-8")
    (saved,) = load_scenario(source).instruments
    assert (saved.y.amount, saved.max_qty) == (Decimal("2.50"), 200)

    # Eighty orders make more fields than Django takes in one request.
    orders = [f"  - order: {{id: o{n}, by: b, side: buy, qty: 1, price: 979}}\n" for n in range(80)]
    page.get_by_role("link", name="Edit", exact=True).click()
    page.get_by_role("button", name="File").click()
    page.get_by_label("The lesson’s file").fill(source + "".join(orders))
    page.get_by_role("button", name="Forms").click()
    expect(page.locator("#steps-83")).to_be_attached()
    page.locator("[value=save]").click()
    expect(page.locator("#saved")).to_be_visible()
