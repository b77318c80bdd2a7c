"""The peer of `class_load`: a bare Channels consumer that sends back what it gets."""

from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings

settings.configure()


class Echo(AsyncWebsocketConsumer):
    async def receive(self, text_data):
        await self.send(text_data)


application = Echo.as_asgi()
