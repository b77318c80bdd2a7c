from django.urls import path

from simulator.web.files import exports, links, roster

urlpatterns = [
    path("room/<str:code>/export/<slug:what>.<slug:format>", exports.export, name="export"),
    path("room/<str:code>/roster/", roster.roster, name="roster"),
    path("room/<str:code>/roster/links.<slug:format>", links.links_file, name="roster_links"),
    path("room/<str:code>/roster/slips/", links.slips, name="roster_slips"),
    path("room/<str:code>/roster/<int:number>/new-link/", links.new_link, name="new_seat_link"),
    path("seat/<str:token>/", links.seat_link, name="seat_link"),
]
