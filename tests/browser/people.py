"""What people do in a browser, by the labels that they see."""

import subprocess

from playwright.sync_api import expect

PASSWORD = "a long walk to the exchange"


def sign_in(page, server):
    """As the one instructor, creating the account if the server is new."""
    if server.setup_link and page.request.get(server.setup_link).ok:
        page.goto(server.setup_link)
        page.locator("[name=password1]").fill(PASSWORD)
        page.locator("[name=password2]").fill(PASSWORD)
    else:
        page.goto(f"{server.url}/instructor/sign-in/")
        page.locator("[name=password]").fill(PASSWORD)
    page.locator("[name=username]").fill("instructor")
    page.keyboard.press("Enter")
    page.wait_for_url("**/instructor/")
    return page


def open_room(desk, market):
    desk.locator(f"[name=market][value={market}]").click()
    wait_until_online(desk)
    return desk.locator("#room-code").inner_text()


def open_tab(desk, name):
    """`teaching` or `supervision`."""
    desk.locator(f"#tab-{name}").click()


def practise(page, server, lesson):
    page.goto(server.url)
    page.locator(f"[name=market][value={lesson}]").click()
    page.locator("#run-toggle").click()
    expect(page.locator("#room-notice")).to_be_empty()
    return page


def teach_a_class(server):
    """Stores a room with a past, and returns its code."""
    script = (
        "from tests.web.debrief.taught import short_class; print(short_class(None).store().code)"
    )
    return server.manage("shell", "-c", script, stdout=subprocess.PIPE).communicate()[0].split()[-1]


def join(page, server, code, name):
    page.goto(f"{server.url}/join/{code}/")
    page.locator("[name=name]").fill(name)
    page.keyboard.press("Enter")
    wait_until_online(page)
    return page


def wait_until_online(page):
    expect(page.locator("#live")).to_have_attribute("data-connection", "online")


def fill_ticket(page, side, qty, price=None, **choices):
    ticket = page.locator("#ticket")
    if not ticket.is_visible():
        page.locator("#tab-ticket").click()
    ticket.locator(f"[name=side][value={side}]").check()
    for name, value in choices.items():
        ticket.locator(f"[name={name}]").select_option(value)
    ticket.locator("[name=qty]").fill(str(qty))
    if price is not None:
        ticket.locator("[name=price]").fill(price)


def send_order(page, side, qty, price=None, **choices):
    fill_ticket(page, side, qty, price, **choices)
    submit(page, "#send-order", "#ticket-answer")


def submit(page, button, answer):
    page.locator(answer).evaluate("place => place.replaceChildren()")
    page.locator(button).click()
    expect(page.locator(answer)).not_to_be_empty()


def fill_form(page, form_id, values):
    """Open whatever hides it, fill it in and send it."""
    form = page.locator(f"#{form_id}")
    if tab := form.evaluate("f => f.closest('.desk-columns')?.id"):
        open_tab(page, tab)
    if tool := form.evaluate("f => f.closest('.tool')?.getAttribute('aria-labelledby')"):
        page.locator(f"#{tool}").click()
    for name, value in values.items():
        field = form.locator(f"[name={name}]")
        field.evaluate("f => { for (; (f = f.parentElement.closest('details')); ) f.open = true }")
        is_list = field.evaluate("f => f.tagName") == "SELECT"
        field.select_option(value) if is_list else field.fill(value)
    form.locator("button.wide").click()


def predict(page, place, value):
    question = page.locator(f"#question-{place}")
    page.locator(f"#tab-question-{place}").click()
    choice = question.locator(f"[type=radio][value={value!r}]")
    choice.check() if choice.count() else question.locator("[name=value]").fill(value)
    question.locator("form button").click()
    expect(question.locator(".answer")).to_be_visible()
