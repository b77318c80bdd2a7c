"""A socket that only a room's supervisor may open, and that ends with their session."""

import asyncio
from contextlib import suppress
from importlib import import_module
from typing import Any

from channels.auth import get_user
from channels.db import database_sync_to_async
from django.conf import settings
from django.contrib.auth.models import User
from django.db import Error as DatabaseError

from simulator.classroom import rooms
from simulator.classroom.models import Room
from simulator.web.common.browser_key import COOKIE
from simulator.web.sockets.screen import ScreenSocket

SESSION_CHECK_SECONDS = 5.0


class SupervisedSocket(ScreenSocket):
    _session_check: asyncio.Task[None] | None = None

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            if self._session_check:
                self._session_check.cancel()

    async def connect(self) -> None:
        user, key = self.scope["user"], self.scope["cookies"].get(COOKIE, "")
        user_id = user.pk if user else None
        find = database_sync_to_async(rooms.supervised_room)
        room = await find(self.from_url("code"), user_id, key)
        await (self.enter(room.pk, revision=room.revision) if room else self.turn_away())
        if room and user_id is not None:
            self._session_check = asyncio.create_task(self._end_with_the_session(user_id, room))

    async def _end_with_the_session(self, user_id: int, room: Room) -> None:
        """It asks the database, since the session may end in any process.

        The browser is told to try again: one that has just changed the password has a new session.
        """
        store = import_module(settings.SESSION_ENGINE).SessionStore
        key = self.scope["cookies"].get(settings.SESSION_COOKIE_NAME)
        member = User.objects.filter(pk=user_id, groups=room.team_id or 0)
        is_in_team = database_sync_to_async(member.exists)
        while True:
            await asyncio.sleep(SESSION_CHECK_SECONDS)
            afresh: Any = {"session": store(key)}
            with suppress(DatabaseError):  # the room then takes no command, and says so
                if (await get_user(afresh)).pk != user_id:
                    return await self.dismiss()
                if room.team_id and not await is_in_team():
                    return await self.dismiss()
