"""A provision's worked example, run by the real exchange. The rule page loads it through htmx."""

from typing import Any
from urllib.parse import urlencode, urlsplit

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url
from django_htmx.middleware import HtmxDetails

from simulator.scenarios.examples import Example, Values, examples
from simulator.web.examples.forms import input_for, values_from
from simulator.web.examples.outcome import outcome
from simulator.web.panels.refusals.example_link import changed_values, example_url, follow_deferred


@vary_on_headers("HX-Request")
def example(request: HttpRequest, citation: str) -> HttpResponse:
    if (chosen := examples().get(citation)) is None:
        raise Http404
    if "card" in request.GET and (link := follow_deferred(request.GET["card"])):
        return redirect(link.url)
    query = {name: request.GET.get(name, "") for name in request.GET}
    product = query.get("product", "")
    # The prices in the form belong to the product that was chosen before.
    following = chosen.following(product) if query.get("priced_for", product) != product else {}
    values = values_from(chosen, query | following)
    htmx = HtmxDetails(request)
    page_query = QueryDict(urlsplit(htmx.current_url or "").query)
    view = {"view": "both"} if page_query.get("view") == "both" else {}
    address = example_url(chosen, values, **view)
    if not htmx:
        return redirect(address)
    inputs = {name: input_for(chosen, name, value) for name, value in values.items()}
    context = outcome(chosen, values) | _ways_out(chosen, values, view)
    context |= {
        "example": chosen,
        "key": "try-" + "-".join(citation.replace(")", "").replace(".", "_").split("(")),
        "product": inputs.get("product"),
    }
    if "changing" in query:  # the form stays as it is, under the reader's fingers
        context["repriced_inputs"] = [inputs[name] for name in following]
        return replace_url(render(request, "examples/change.html", context), address)
    context["main_inputs"] = [inputs.pop(name) for name in chosen.inputs]
    page = render(request, "examples/example.html", context | {"other_inputs": inputs.values()})
    return replace_url(page, address) if "picked" in query else page


def _ways_out(chosen: Example, values: Values, view: dict[str, str]) -> dict[str, Any]:
    """The links to each variant, and back to the starting values."""

    def link(name: object, wanted: Values) -> dict[str, Any]:
        return {
            "name": name,
            "url": example_url(chosen, wanted, **view),
            "query": urlencode({"picked": 1, **changed_values(chosen, wanted)}),
            "is_current": wanted == values,
        }

    variants = [link(one.name, chosen.completed(one.values)) for one in chosen.variants]
    return {
        "start": link("", chosen.values),
        "variants": variants,
        "variant": next((one for one in variants if one["is_current"]), None),
    }
