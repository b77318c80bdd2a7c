"""The routes that a platform is given: login, launch, keys and registration."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlencode

import msgspec
from django.conf import settings
from django.contrib.auth import logout
from django.core import signing
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_GET, require_safe

from simulator.access.instructors import is_from_platform
from simulator.lti import enrolment, keys, launching, nonces, registration
from simulator.lti.claims import Launch
from simulator.lti.launching import LaunchRefused
from simulator.lti.models import Member, Platform, PlatformAccount
from simulator.lti.platforms import frame_origins
from simulator.lti.transport import origin_of
from simulator.web.common.browser_key import gives_browser_key
from simulator.web.courses import access
from simulator.web.lti import cookies, framing, windows
from simulator.web.lti.addresses import tool_addresses
from simulator.web.lti.allowances import allow_framing
from simulator.web.lti.links import carried

logger = logging.getLogger(__name__)

_LOGIN_PARAMETERS = ("iss", "login_hint", "client_id", "lti_deployment_id", "lti_message_hint")
_SALT = "LTI entry"


def _page(request: HttpRequest, name: str, status: int = 200, **context: Any) -> HttpResponse:
    context["other_language"] = None  # these addresses have no language
    return render(request, f"lti/{name}.html", context, status=status)


def _from_a_platform(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """A refusal gets its page. A registered platform may frame the answer, or be its opener."""

    @csrf_exempt
    @never_cache
    @wraps(view)
    def answered(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            response = view(request, **arguments)
        except LaunchRefused as refusal:
            logger.warning("Refused a platform's request: %s", refusal)
            response = _page(request, "refused", refusal.status, cause=str(refusal))
        response["Cross-Origin-Opener-Policy"] = "unsafe-none"
        platforms = Platform.objects.filter(is_active=True)
        if asking := vars(request).get("platform"):
            platforms = platforms.filter(pk=asking.pk)
        return allow_framing(response, sorted({o for one in platforms for o in frame_origins(one)}))

    return answered


@_from_a_platform
def login(request: HttpRequest) -> HttpResponse:
    """In a frame, it first sends the browser back here, to see whether its cookie was kept.

    That cannot wait for the launch: Moodle, for one, honours a login's hints only once.
    """
    sent = request.POST if request.method == "POST" else request.GET
    given = {name: sent[name] for name in _LOGIN_PARAMETERS if name in sent}
    platform = vars(request)["platform"] = launching.platform_asking(given)
    again = f"{reverse('lti_login')}?{urlencode(given)}"
    if "tried" in sent:
        begun = launching.login_of(sent["tried"])
        if not begun.is_held_by(request.COOKIES):
            return _page(request, "cookies_blocked", login_url=again)
        return _to_the_platform(request, begun, given)
    begun = launching.begin_login(platform)
    if framing.is_in_frame(request):
        response: HttpResponse = HttpResponseRedirect(f"{again}&tried={begun.state}")
    else:
        response = _to_the_platform(request, begun, given)
    cookies.hold(response, begun, is_secure=request.is_secure())
    return response


def _to_the_platform(request: HttpRequest, begun: launching.Login, given: Any) -> HttpResponse:
    url = launching.authentication_url(begun, given, tool_addresses(request).launch)
    return HttpResponseRedirect(url)


class _Entry(msgspec.Struct):
    """What a verified launch hands to `enter`."""

    state: str
    path: str
    account: int = 0
    member: int = 0


@_from_a_platform
def launch(request: HttpRequest) -> HttpResponse:
    """It signs no one in: a POST from another site comes without the browser's own cookies."""
    if request.method != "POST":
        raise LaunchRefused(_("This address only takes launches from a learning platform."))
    begun = launching.login_of(request.POST.get("state", ""))
    vars(request)["platform"] = begun.platform
    claims = launching.verify(begun, request.POST, request.COOKIES)
    if claims.language in dict(settings.LANGUAGES):
        translation.activate(claims.language)
    if claims.deep_linking and not origin_of(claims.deep_linking.deep_link_return_url):
        raise LaunchRefused(_("The platform gave an address that is not HTTPS."))
    admitted = enrolment.admit(begun.platform, claims)
    entry = _Entry(begun.state, _destination(admitted, claims))
    setattr(entry, "account" if isinstance(admitted, PlatformAccount) else "member", admitted.pk)
    ticket = signing.dumps(msgspec.to_builtins(entry), salt=_SALT, compress=True)
    return HttpResponseRedirect(f"{reverse('lti_enter')}?ticket={ticket}", status=303)


def _destination(admitted: PlatformAccount | Member, claims: Launch) -> str:
    context = admitted.context
    code, teaches = context.course.code, isinstance(admitted, PlatformAccount)
    if claims.is_deep_linking:
        assert claims.deep_linking is not None
        asked = carried(context, claims.deep_linking)
        return reverse("choose_links", args=[code], query={"request": asked})
    if activity := enrolment.activity_of(context, claims):
        return reverse("course_activity" if teaches else "own_activity", args=[code, activity.pk])
    return reverse("course" if teaches else "course_home", args=[code])


@_from_a_platform
def enter(request: HttpRequest) -> HttpResponse:
    try:
        entry = _Entry(**signing.loads(request.GET.get("ticket", ""), salt=_SALT))
    except signing.BadSignature as error:
        raise LaunchRefused(_("This launch has expired.")) from error
    begun = launching.login_of(entry.state)
    launching.require_same_browser(begun, request.COOKIES)
    if not nonces.spend(f"entry {begun.nonce}", launching.LOGIN_LIFETIME):
        raise LaunchRefused(_("This launch was already used: its nonce is spent."))
    response = _sign_in(request, entry)
    cookies.release(response, begun)
    needs_partition = framing.is_in_frame(request) and begun.cookie_names[1] not in request.COOKIES
    framing.remember(request, response, framing.Framing(begun.platform.pk, needs_partition))
    return response


@gives_browser_key
def _sign_in(request: HttpRequest, entry: _Entry) -> HttpResponse:
    response = redirect(entry.path)
    if account := PlatformAccount.objects.filter(pk=entry.account).first():
        windows.sign_in_instructor(request, account)
    elif member := Member.objects.filter(pk=entry.member).first():
        if is_from_platform(request.user):  # the instructor who used this computer before
            logout(request)
        access.sign_in(request, response, member.student)
    return response


@require_safe
def public_keys(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.tool_key_set())


@require_GET
@_from_a_platform
def register(request: HttpRequest, token: str) -> HttpResponse:
    link = registration.find_link(token)
    if link is None:
        return _page(request, "registration", 403, problem=registration.dead_link())
    if not (configuration_url := request.GET.get("openid_configuration")):
        return _page(request, "registration")
    platforms_token, ours = request.GET.get("registration_token"), tool_addresses(request)
    try:
        platform = registration.register(link, configuration_url, platforms_token, ours)
    except registration.RegistrationRefused as refusal:
        logger.warning("Refused a platform's registration: %s", refusal)
        return _page(request, "registration", 400, problem=str(refusal))
    logger.info("%s registered, by a link from %s.", platform, link.administrator)
    vars(request)["platform"] = platform
    return _page(request, "registration", platform=platform)
