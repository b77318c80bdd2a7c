"""Settings. With no environment variable they suit one machine: see docs/deployment.md."""

import logging
import os
from typing import Any
from urllib.parse import urlsplit

from simulator.site import addresses, data_folder, environment, installation

try:
    _given = environment.read(os.environ)
except environment.BadEnvironment as error:
    raise SystemExit(str(error)) from None  # one line, where Django would print a traceback

PROJECT_FOLDER = installation.FOLDER
DATA_FOLDER = data_folder.locate()

SECRET_KEY_IS_GIVEN = bool(_given.secret_key)
try:
    SECRET_KEY = _given.secret_key or data_folder.secret_key(DATA_FOLDER)
except OSError:
    # `run_scenario` needs no data folder. The commands that do need one report the cause.
    SECRET_KEY = ""

DEBUG = False
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *_given.hosts]
# Where other devices reach this server, best first. `serve` fills it in.
CLASSROOM_ADDRESSES: list[str] = []
CLASSROOM_COMMAND = installation.classroom_command()

PUBLIC_URL = _given.public_url
MAX_SOLO_ROOMS = _given.solo_rooms  # at work in this process. Newcomers then wait
TRUSTED_PROXIES = _given.proxies
if PUBLIC_URL:
    ALLOWED_HOSTS.append(addresses.in_url(urlsplit(PUBLIC_URL).hostname or ""))
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # No `preload`. It commits a whole domain for good, which is for its owner to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "rulebook",
    "simulator",
    "simulator.access",
    "simulator.classroom",
    "simulator.progress",
    "simulator.exams",
    "simulator.courses",
    "simulator.lti",
]

MIDDLEWARE = [
    "simulator.site.policy.PolicyMiddleware",
    "simulator.web.lti.framing.FramingMiddleware",  # outside all that set cookies
    "simulator.site.health.HealthMiddleware",  # before the checks of the host and of TLS
    "django.middleware.security.SecurityMiddleware",
    "simulator.site.static_files.StaticFilesMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "simulator.access.sessions.RenewalMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "simulator.web.common.middleware.GuardMiddleware",
    "simulator.web.lti.confinement.ConfinementMiddleware",
]

# No path, since some paths are secrets. With "no-referrer", forms would fail the CSRF check.
SECURE_REFERRER_POLICY = "strict-origin"
MAX_REQUEST_BYTES = DATA_UPLOAD_MAX_MEMORY_SIZE = 6_000_000  # the largest upload, and its form

ROOT_URLCONF = "simulator.site.urls"
ASGI_APPLICATION = "simulator.site.asgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [PROJECT_FOLDER / "templates"],
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "simulator.web.common.invitation.classroom_command",
                "simulator.web.common.languages.other_language",
                "simulator.web.courses.access.own_course",
            ],
        },
    },
]

DATABASES: dict[str, dict[str, Any]] = {
    "default": _given.postgres
    or {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_FOLDER / "fourchette.sqlite3",
        "CONN_MAX_AGE": None,  # a new connection first reads the whole schema
        "OPTIONS": {
            "init_command": "PRAGMA journal_mode=WAL;"
            # An acknowledged order must survive a power cut. A Mac's plain fsync is too weak.
            " PRAGMA synchronous=FULL; PRAGMA fullfsync=ON; PRAGMA checkpoint_fullfsync=ON;"
            # `write_ahead_log` makes the checkpoints, once the log is longer than this.
            " PRAGMA wal_autocheckpoint=0; PRAGMA journal_size_limit=33554432;"
            " PRAGMA secure_delete=ON;",  # a freed page may have held a name
            # A transaction that asks for the lock late fails at once instead of waiting.
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
        },
    },
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = _given.redis_url
CHANNEL_LAYERS: dict[str, dict[str, Any]] = {}
if REDIS_URL:
    CHANNEL_LAYERS["default"] = {
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {"hosts": [REDIS_URL], "prefix": "fourchette"},
    }

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}"}
    for name in ("MinimumLengthValidator", "CommonPasswordValidator", "NumericPasswordValidator")
]
# Starts the username of an instructor who comes from a learning platform. No form accepts a colon.
PLATFORM_ACCOUNT_PREFIX = "lti:"
LOGIN_URL = "sign_in"
LOGIN_REDIRECT_URL = "rooms"
LOGOUT_REDIRECT_URL = "home"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("fr", "Français")]
TIME_ZONE = "America/Toronto"  # the zone that holds Montréal

RULEBOOK_EXAMPLE_VIEW = "example"
RULEBOOK_DRILL_LINK = "simulator.web.common.drill_links.of_provision"
RULEBOOK_LINKED_PAGES = "simulator.web.rule_pages.listing.linked_pages"

STATIC_URL = "/static/"
STATICFILES_DIRS = [PROJECT_FOLDER / "static"]
SERVESTATIC_USE_FINDERS = True  # so that there is no `collectstatic` step

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {
            "class": "simulator.site.logs.DiscreetFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        },
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": max(_given.log_level, logging.WARNING)},
    "loggers": {
        # Ours alone: below a warning, the libraries log addresses, and some of those are secret.
        "simulator": {"level": _given.log_level},
        "django.request": {"level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},  # `bad_request` says it in a line
    },
}
