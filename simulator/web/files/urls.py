from django.urls import path

from simulator.web.files import exports

urlpatterns = [
    path("room/<str:code>/export/<slug:what>.<slug:format>", exports.export, name="export"),
]
