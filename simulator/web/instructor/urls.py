from django.urls import path

from simulator.web.instructor import views

urlpatterns = [path("instructor/", views.rooms, name="rooms")]
