"""A learning platform on loopback, which checks what it is sent and can be made to fail.

    with MockPlatform() as platform:
        platform.trust(server.url)
        outcome(server.data_folder, "register_platform", *platform.arguments)
        page = platform.launch(requests.Session(), "teacher", INSTRUCTOR)

It is at `localhost`, so that to a browser it is another site than a server at 127.0.0.1.
"""

import json
import secrets
import threading
import time
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
import requests
from cryptography.hazmat.primitives.asymmetric import rsa

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
COLUMN_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
INSTRUCTOR = "http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor"
LEARNER = "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"
PAGE_OF_MEMBERS = 2


@cache
def private_key(name):
    return rsa.generate_private_key(65537, 2048)


def submit(session, page, **form):
    """Posts a form to the page's own address, as its browser would."""
    form["csrfmiddlewaretoken"] = session.cookies["csrftoken"]
    return session.post(page if isinstance(page, str) else page.url, form)


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


class MockPlatform:
    def __init__(self, client_id="tool"):
        self.client_id, self.deployment_id, self.key_id = client_id, "1", "first"
        self.tool_url, self.tool_keys = "", None
        self.members = []  # rows of the roster
        self.columns = {}  # by address
        self.scores = []  # each as (its column's address, what was sent), in order
        self.links = []  # the items of each answer to Deep Linking
        self.requests = []  # each as (method, path)
        self.registered = None
        self.configuration = {}  # over the usual one
        self.faults = {}  # by the end of a path: a status, or a function of the request's handler
        self.tokens = {}  # their scopes
        self._hints = {}
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.platform = self
        self.url = f"http://localhost:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *failure):
        self._server.shutdown()
        self._server.server_close()

    def trust(self, tool_url):
        self.tool_url = tool_url
        self.tool_keys = requests.get(f"{tool_url}/lti/keys/", timeout=60).json()

    @property
    def details(self):
        urls = {f"{name}_url": f"{self.url}/{name}" for name in ("auth", "token", "keys")}
        return {"issuer": self.url, "client_id": self.client_id, **urls}

    @property
    def arguments(self):
        """For `register_platform`."""
        given = self.details | {"deployment_id": self.deployment_id}
        return [f"--{name.replace('_', '-')}={value}" for name, value in given.items()]

    @property
    def grades(self):
        """The latest, by (column's tag or address, user)."""
        return {
            (self.columns.get(url, {}).get("tag", url), one["userId"]): one.get("scoreGiven")
            for url, one in self.scores
        }

    def claims(self, user, role, course="course-1", link="link-1", column=None, **more):
        endpoint = {"scope": [SCORE_SCOPE, COLUMN_SCOPE], "lineitems": f"{self.url}/columns"}
        return {
            **{"iss": self.url, "aud": self.client_id, "sub": user, "name": user.title()},
            f"{LTI}message_type": "LtiResourceLinkRequest",
            f"{LTI}version": "1.3.0",
            f"{LTI}deployment_id": self.deployment_id,
            f"{LTI}target_link_uri": f"{self.tool_url}/lti/launch/",
            f"{LTI}roles": [role],
            f"{LTI}context": {"id": course, "title": f"Derivatives, {course}"},
            f"{LTI}resource_link": {"id": link},
            GRADES: endpoint | ({"lineitem": f"{self.url}/columns/{column}"} if column else {}),
            ROSTER: {"context_memberships_url": f"{self.url}/members"},
            **more,
        }

    def deep_linking(self, **more):
        """Claims to add to a launch's."""
        settings = {
            "deep_link_return_url": f"{self.url}/links",
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["iframe", "window"],
            **{"accept_multiple": True, "data": "the platform's own", **more},
        }
        kind = {f"{LTI}message_type": "LtiDeepLinkingRequest"}
        return kind | {f"{DEEP}deep_linking_settings": settings}

    def login_query(self, claims):
        hint = secrets.token_hex(8)
        self._hints[hint] = claims
        given = {"iss": self.url, "client_id": self.client_id, "login_hint": claims["sub"]}
        return given | {"lti_message_hint": hint, "target_link_uri": f"{self.tool_url}/lti/launch/"}

    def answer(self, asked, key=None, **changes):
        """The form that answers a tool's login. As on Moodle, a hint works once."""
        assert (asked["client_id"], asked["response_type"]) == (self.client_id, "id_token")
        now = int(time.time())
        claims = self._hints.pop(asked["lti_message_hint"])
        claims = claims | {"iat": now, "exp": now + 60, "nonce": asked["nonce"]} | changes
        claims = {name: value for name, value in claims.items() if value is not None}
        signing = jwt.Key.load(key or private_key(self.key_id), "RS256")
        token = jwt.encode(claims, signing, "RS256", {"kid": self.key_id})
        return {"id_token": token, "state": asked["state"]}

    def launch(self, session, user, role, **more):
        """On a real server, with a `requests.Session` as the browser. Returns the page."""
        query = self.login_query(self.claims(user, role, **more))
        login = session.get(f"{self.tool_url}/lti/login/", params=query, allow_redirects=False)
        asked = query_of(login.headers["Location"])
        return session.post(asked["redirect_uri"], self.answer(asked))

    def course_page(self, claims):
        """The address of a page that holds the launch in a frame."""
        return f"{self.url}/course?{urlencode(self.login_query(claims))}"

    def public_keys(self):
        public = private_key(self.key_id).public_key()
        key = jwt.algorithms.RSAAlgorithm.to_jwk(public, as_dict=True)
        return {"keys": [key | {"kid": self.key_id, "alg": "RS256"}]}

    def access_token(self, form):
        self.read_from_tool(form["client_assertion"], f"{self.url}/token")
        token = secrets.token_hex(8)
        self.tokens[token] = form["scope"].split()
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def allows(self, token, scope):
        return scope in self.tokens.get(token, ())

    def read_from_tool(self, token, audience):
        key = jwt.PyJWKSet.from_dict(self.tool_keys)[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, key, ["RS256"], audience=audience, issuer=self.client_id)


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *told):
        pass

    def do_GET(self):
        platform, path = self.server.platform, urlsplit(self.path).path
        self.platform, self.query = platform, query_of(self.path)
        self.body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        platform.requests.append((self.command, path))
        fault = next((one for end, one in [*platform.faults.items()] if path.endswith(end)), None)
        try:
            if fault:
                return fault(self) if callable(fault) else self.send({}, fault)
            route = "scores" if path.endswith("/scores") else path.strip("/")
            return getattr(self, f"on_{route}", lambda: self.send({}, 404))()
        except ConnectionError:  # the tool gave up, or was killed
            return None

    do_POST = do_GET

    def send(self, body, status=200, **headers):
        is_page = isinstance(body, str)
        data = (body if is_page else json.dumps(body)).encode()
        self.send_response(status)
        self.send_header("Content-Type", "text/html" if is_page else "application/json")
        for name, value in {"Content-Length": len(data), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(data)

    def page(self, body):
        icon = '<link rel="icon" href="data:,">'
        self.send(f'<!doctype html><html lang="en"><title>Platform</title>{icon}{body}')

    def lacks(self, scope):
        token = self.headers.get("Authorization", "").removeprefix("Bearer ")
        is_lacking = not self.platform.allows(token, scope)
        if is_lacking:
            self.send({}, 401)
        return is_lacking

    def on_keys(self):
        self.send(self.platform.public_keys())

    def on_course(self):
        source = escape(f"{self.platform.tool_url}/lti/login/?{urlencode(self.query)}")
        self.page(f'<iframe title="Tool" src="{source}" style="width:98vw;height:94vh"></iframe>')

    def on_auth(self):
        form = self.platform.answer(self.query)
        fields = "".join(f'<input type=hidden name={k} value="{v}">' for k, v in form.items())
        action = escape(self.query["redirect_uri"])
        submit = "<script>document.forms[0].submit()</script>"
        self.page(f'<form method="post" action="{action}">{fields}</form>{submit}')

    def on_token(self):
        self.send(self.platform.access_token(dict(parse_qsl(self.body))))

    def on_members(self):
        if self.lacks(ROSTER_SCOPE):
            return
        start, members = int(self.query.get("Start", 0)), self.platform.members
        end = start + PAGE_OF_MEMBERS
        more = {"Link": f'<{self.platform.url}/members?Start={end}>; rel="next"'}
        self.send({"members": members[start:end]}, **(more if members[end:] else {}))

    def on_columns(self):
        columns = self.platform.columns
        if self.lacks(COLUMN_SCOPE):
            return
        if self.command == "GET":
            self.send(list(columns.values()))
        else:
            url = f"{self.platform.url}/columns/{secrets.token_hex(4)}"
            columns[url] = json.loads(self.body) | {"id": url}
            self.send(columns[url], 201)

    def on_scores(self):
        if self.lacks(SCORE_SCOPE):
            return
        assert self.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        column = self.platform.url + urlsplit(self.path).path.removesuffix("/scores")
        self.platform.scores.append((column, json.loads(self.body)))
        self.send({})

    def on_links(self):
        answer = self.platform.read_from_tool(dict(parse_qsl(self.body))["JWT"], self.platform.url)
        self.platform.links.append(answer[f"{DEEP}content_items"])
        self.page("<h1>Links added</h1>")

    def on_configuration(self):
        url = self.platform.url
        usual = {
            **{"issuer": url, "registration_endpoint": f"{url}/register"},
            **{"authorization_endpoint": f"{url}/auth", "token_endpoint": f"{url}/token"},
            "jwks_uri": f"{url}/keys",
            "https://purl.imsglobal.org/spec/lti-platform-configuration": {"version": "1"},
        }
        self.send(usual | self.platform.configuration)

    def on_register(self):
        platform, asked = self.platform, json.loads(self.body)
        platform.registered = asked | {"authorization": self.headers["Authorization"]}
        tool = asked[TOOL] | {"deployment_id": platform.deployment_id}
        self.send(asked | {"client_id": platform.client_id, TOOL: tool})
