"""A trial against a platform that we did not write: Open edX's `lti_consumer.lti_1p3`.

`make check-lti` runs it in an environment of its own, and gives it the Python that runs
Fourchette. Open edX's classes write and sign every launch, and judge every token and answer of
ours. Our mock only carries the requests, and keeps the roster and the scores.
"""

import os
import re
import sys
import tempfile
import time
from html import unescape
from pathlib import Path

import django
import requests
from cryptography.hazmat.primitives import serialization
from django.conf import settings

from tests.lti.platform import MockPlatform, private_key, query_of, submit
from tests.server import Server, outcome


class OpenEdx(MockPlatform):
    def consumer(self):
        from lti_consumer.lti_1p3.consumer import LtiAdvantageConsumer

        launch_url = f"{self.tool_url}/lti/launch/"
        pem = private_key(self.key_id).private_bytes(
            serialization.Encoding.PEM,
            serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption(),
        )
        consumer = LtiAdvantageConsumer(
            iss=self.url,
            lti_oidc_url=f"{self.tool_url}/lti/login/",
            lti_launch_url=launch_url,
            client_id=self.client_id,
            deployment_id=self.deployment_id,
            rsa_key=pem.decode(),
            rsa_key_id=self.key_id,
            redirect_uris=[launch_url],
            tool_keyset_url=f"{self.tool_url}/lti/keys/",
        )
        consumer.enable_ags(f"{self.url}/columns", f"{self.url}/columns/1")
        consumer.enable_nrps(f"{self.url}/members")
        consumer.enable_deep_linking(launch_url, f"{self.url}/links")
        return consumer

    def public_keys(self):
        return self.consumer().get_public_keyset()

    def access_token(self, form):
        return self.consumer().access_token(form)

    def allows(self, token, scope):
        return self.consumer().check_token(token, [scope])

    def launch_form(self, session, user, role, link=None, **kind):
        from lti_consumer.data import Lti1p3LaunchData

        consumer = self.consumer()
        consumer.set_user_data(user, role, user.title())
        consumer.set_resource_link_claim("block-1")
        consumer.set_context_claim("course-v1:School+FIN1+2027", context_title="Derivatives")
        if link:
            consumer.set_dl_content_launch_parameters(link["url"], link["custom"])
        login_url = consumer.prepare_preflight_url(
            Lti1p3LaunchData(user, role, "configuration", "block-1", **kind)
        )
        asked = query_of(session.get(login_url, allow_redirects=False).headers["Location"])
        return asked["redirect_uri"], consumer.generate_launch_request(asked)


def check(what, holds):
    print(f"{'ok' if holds else 'FAILED':7}{what}")
    if not holds:
        sys.exit(1)


def soon(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.5)
    return condition()


def play(platform):
    from lti_consumer.lti_1p3.constants import LTI_1P3_CONTEXT_ROLE_MAP as ROLES

    teacher, student = requests.Session(), requests.Session()
    people = {"teacher": "instructor", "ana": "student", "bo": "student", "cy": "student"}
    platform.members = [
        {"user_id": user, "name": user.title(), "roles": ROLES[role], "status": "Active"}
        for user, role in people.items()
    ]
    url, form = platform.launch_form(teacher, "teacher", "instructor")
    course = teacher.post(url, form)
    check("an instructor's launch makes the course", "Derivatives" in course.text and course.ok)
    check("the same launch again is refused", "already used" in teacher.post(url, form).text)

    asked = platform.launch_form(teacher, "teacher", "staff", message_type="LtiDeepLinkingRequest")
    choices = submit(teacher, teacher.post(*asked), add_lessons="")
    homework = re.findall(r'name="link" value="(\w+)"', choices.text)[2]
    answer = re.search(r'name="JWT" value="([^"]+)', submit(teacher, choices, link=homework).text)
    (link,) = platform.consumer().check_and_decode_deep_linking_token(unescape(answer[1]))
    check("Open edX accepts the answer to Deep Linking", link["custom"] == {"activity": homework})

    page = student.post(*platform.launch_form(student, "ana", "student", link))
    check("a student's launch of that link opens the homework", "begin-attempt" in page.text)
    check("a student cannot open the course's own page", "sign-in" in student.get(course.url).url)

    roster = f"{course.url}roster/"
    check(
        "a roster is read with Open edX's token", soon(lambda: ">Cy<" in teacher.get(roster).text)
    )

    ana = re.search(r'students/(\d+)/"><bdi>Ana', teacher.get(roster).text)[1]
    cell = f"{course.url}students/{ana}/grades/{page.url.split('/')[-2]}/"
    submit(teacher, cell, override="", score="87.5", reason="A trial")
    sent = {(f"{platform.url}/columns/1", "ana"): 87.5}
    check("a grade is sent with Open edX's token", soon(lambda: platform.grades == sent))


def main(fourchettes_python):
    os.environ["no_proxy"] = "*"
    settings.configure(PLATFORM_NAME="Trial")
    django.setup()
    sys.executable = str(Path(fourchettes_python).absolute())  # which `Server` starts
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(Path(folder)) as server,
        OpenEdx() as platform,
    ):
        platform.tool_url = server.url
        status, _ = outcome(server.data_folder, "register_platform", *platform.arguments)
        check("register_platform", status == 0)
        play(platform)


if __name__ == "__main__":
    main(*sys.argv[1:])
