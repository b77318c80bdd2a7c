from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in

from simulator.access import sessions


class AccessConfig(AppConfig):
    name = "simulator.access"

    def ready(self) -> None:
        user_logged_in.connect(sessions.renew)
