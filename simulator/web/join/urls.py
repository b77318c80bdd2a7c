from django.urls import path

from simulator.web.join import views

urlpatterns = [
    path("join/", views.join, name="join"),
    path("join/<str:code>/", views.join, name="join"),
]
