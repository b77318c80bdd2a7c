"""Register a learning platform for LTI 1.3. Works beside a running server."""

from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.urls import reverse

from simulator.lti import platforms
from simulator.management.base import StorageCommand
from simulator.site import storage


class Command(StorageCommand):
    help = "Register a learning platform for LTI 1.3, or bring its details up to date."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("--issuer", required=True, help="the platform's ID, exactly as it gives it")
        add("--client-id", required=True, help="the ID that the platform gave Fourchette")
        add("--deployment-id", required=True, action="append", help="may be given several times")
        add("--auth-url", required=True, help="where the platform authenticates a launch")
        add("--token-url", required=True, help="where it gives access tokens")
        add("--keys-url", required=True, help="where it publishes its public keys")
        add("--name", help="what to call it on Fourchette's pages")
        add("--site-url", help="where students see it, if not at the issuer's address")
        add("--audience", help="its OAuth 2 audience, if not the token URL")

    def handle(self, *args: Any, **options: Any) -> None:
        storage.prepare()
        options["deployment_ids"] = options["deployment_id"]
        form = platforms.form_for(
            {name: options[name] for name in platforms.PlatformForm.base_fields}
        )
        if not form.is_valid():
            raise CommandError(
                " ".join(
                    f"--{name.replace('_ids', '_id').replace('_', '-')}: {errors[0]}"
                    for name, errors in form.errors.items()
                )
            )
        verb = "Updated" if form.instance.pk else "Registered"
        self.stdout.write(f"{verb} {form.save()}. Give it these addresses:")
        for label, route in (("Login", "login"), ("Launch", "launch"), ("Public keys", "keys")):
            url = (settings.PUBLIC_URL or "http://127.0.0.1:8000") + reverse(f"lti_{route}")
            self.stdout.write(f"  {label}: {url}")
        if not settings.PUBLIC_URL:
            self.stdout.write("If the server has another address or port, change them there.")
