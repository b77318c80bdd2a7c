from django.conf.urls.i18n import i18n_patterns
from django.urls import include, path

handler400 = "simulator.web.common.errors.bad_request"

urlpatterns = i18n_patterns(
    path("rules/", include("simulator.web.rule_pages.urls")),
    path("rules/", include("rulebook.urls")),
    path("", include("simulator.web.urls")),
)
urlpatterns.append(path("lti/", include("simulator.web.lti.protocol_urls")))
