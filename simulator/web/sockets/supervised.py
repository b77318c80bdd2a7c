"""A socket that only a room's supervisor may open."""

from channels.db import database_sync_to_async

from simulator.classroom import rooms
from simulator.web.browser_key import COOKIE
from simulator.web.sockets.screen import ScreenSocket


class SupervisedSocket(ScreenSocket):
    async def connect(self) -> None:
        user, key = self.scope["user"], self.scope["cookies"].get(COOKIE, "")
        find = database_sync_to_async(rooms.supervised_room)
        room = await find(self.from_url("code"), user.pk if user else None, key)
        await (self.enter(room.pk, revision=room.revision) if room else self.turn_away())
