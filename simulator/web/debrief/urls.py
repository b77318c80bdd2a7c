from django.urls import path

from simulator.web.debrief import views

urlpatterns = [
    path("room/<str:code>/debrief/", views.debrief, name="debrief"),
    path("room/<str:code>/debrief/moment/", views.moment, name="debrief_moment"),
    path("room/<str:code>/chart/", views.room_chart, name="room_chart"),
    path("room/<str:code>/results/", views.own_results, name="own_results"),
    path("room/<str:code>/results/<int:number>/", views.seat_results, name="seat_results"),
    path("room/<str:code>/delete/", views.delete_room, name="delete_room"),
]
