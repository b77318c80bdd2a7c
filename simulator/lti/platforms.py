"""A platform's details, checked alike from the page, the command and Dynamic Registration."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from simulator.lti.models import MAX_ID_LENGTH, Platform
from simulator.lti.transport import origin_of

_ADDRESSES = ("auth_url", "token_url", "keys_url", "site_url")


class _WordsField(forms.CharField):
    def prepare_value(self, value: Any) -> Any:
        return " ".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> Any:
        return list(dict.fromkeys(super().clean(value).replace(",", " ").split()))


class PlatformForm(forms.ModelForm):  # type: ignore[type-arg]  # generic only in the stubs
    deployment_ids = _WordsField(
        label=_("Deployment IDs"),
        help_text=_("If there are several, put spaces between them."),
        max_length=20 * MAX_ID_LENGTH,
    )

    class Meta:
        model = Platform
        fields = ["name", "issuer", "client_id", "deployment_ids", *_ADDRESSES, "audience"]
        labels = {
            "name": _("Name (optional)"),
            "issuer": _("Issuer, or platform ID"),
            "client_id": _("Client ID"),
            "auth_url": _("Authentication URL"),
            "token_url": _("Access token URL"),
            "keys_url": _("Public keys URL"),
            "site_url": _("Address of the site (optional)"),
            "audience": _("OAuth 2 audience (optional)"),
        }
        help_texts = {
            "site_url": _(
                "Where students see the platform, if not at the issuer’s address, as with Canvas."
                " It may then frame Fourchette."
            ),
            "audience": _("Brightspace gives one."),
        }

    def clean(self) -> dict[str, Any] | None:
        given = self.cleaned_data
        for name in _ADDRESSES:
            if given.get(name) and not origin_of(given[name]):
                self.add_error(name, _("Give a whole address that starts with https://."))
        same = Platform.objects.filter(issuer=given.get("issuer"), client_id=given.get("client_id"))
        if same.exclude(pk=self.instance.pk).exists():
            self.add_error("client_id", _("This issuer and client ID are already registered."))
        return given


def form_for(details: dict[str, Any]) -> PlatformForm:
    """Details given again bring the platform up to date, and add to its deployments."""
    known = Platform.objects.filter(
        issuer=str(details["issuer"]).strip(), client_id=str(details["client_id"]).strip()
    ).first()
    kept = forms.model_to_dict(known) if known else {}
    deployments = [*kept.get("deployment_ids", []), *details["deployment_ids"]]
    given = {name: value for name, value in details.items() if value}
    return PlatformForm(kept | given | {"deployment_ids": " ".join(deployments)}, instance=known)


def frame_origins(platform: Platform) -> list[str]:
    addresses = (platform.issuer, platform.auth_url, platform.site_url)
    # A policy cannot spell an IPv6 address.
    return sorted({origin for url in addresses if (origin := origin_of(url)) and "[" not in origin})
