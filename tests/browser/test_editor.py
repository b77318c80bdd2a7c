from decimal import Decimal

from playwright.sync_api import expect

from simulator.scenarios.loader import load_scenario
from tests.browser.people import sign_in


def open_part(page, part, row=None):
    page.get_by_role("heading", name=part, exact=True).click()
    if row:
        page.locator(".editor-row > summary", has_text=row).click()


def test_a_question_is_added_by_playing_its_scene_on_a_phone(server, new_page):
    page = sign_in(new_page(width=360, height=740), server)
    page.goto(f"{server.url}/en/instructor/library/fat-finger/")
    page.get_by_role("button", name="Copy and edit").click()
    open_part(page, "Questions")
    page.get_by_role("button", name="Play a new scene on the ladder").click()
    row = page.get_by_role("group", name="Question 4")
    price = row.locator(".face > b").nth(11).inner_text()
    row.get_by_role("button", name=f"Sell at {price}").click()
    expect(row.locator(".sheet-answer")).to_contain_text("It waits, and nothing trades")
    row.get_by_label("Quantity to send").fill("3")
    row.get_by_role("button", name=f"Buy at {price}").click()
    expect(row.locator(".sheet-answer")).to_contain_text("It trades in full")
    row.get_by_role("button", name="How many contracts trade?").click()
    expect(row.get_by_label("Question in French")).to_have_value(
        "Combien de contrats se négocient?"
    )

    page.get_by_role("button", name="Add a question on this provision").click()
    row = page.get_by_role("group", name="Question 5")
    row.get_by_label("Provision").select_option("6381(d)")
    expect(row.locator(".editor-sample")).to_contain_text("Does this trade stand?")
    page.get_by_role("button", name="Save and preview").click()
    expect(page.locator(".sheet-answer").nth(3)).to_contain_text("The exchange answers: 3")
    expect(page.locator(".sheet-work > li").last).to_contain_text("Does this trade stand?")


def test_an_instructor_writes_a_lesson_in_forms(server, new_page):
    page = sign_in(new_page(), server)
    page.goto(f"{server.url}/en/instructor/library/practice/")
    page.get_by_role("button", name="Copy and edit").click()
    page.get_by_label("Title in English").fill("A narrow Y")
    open_part(page, "Instruments", "Instrument 1")
    expect(page.get_by_label("Title in English")).to_be_hidden()
    instrument = page.get_by_role("group", name="Instrument 1")
    instrument.get_by_label("Width of Y").first.fill("2,50")
    instrument.get_by_text("More values").click()
    instrument.get_by_label("Maximum size").fill("lots")

    open_part(page, "Timeline")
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
    expect(page.locator("#steps-3-news-en")).to_have_value("Rates rise.")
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
