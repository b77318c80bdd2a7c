"""Under /lti/, with no language: a platform is given one address for each."""

from django.urls import path

from simulator.web.lti import protocol, windows

urlpatterns = [
    path("login/", protocol.login, name="lti_login"),
    path("launch/", protocol.launch, name="lti_launch"),
    path("enter/", protocol.enter, name="lti_enter"),
    path("keys/", protocol.public_keys, name="lti_keys"),
    path("register/<str:token>/", protocol.register, name="lti_register"),
    path("window/", windows.arrive, name="lti_window"),
]
